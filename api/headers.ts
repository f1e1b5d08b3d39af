import { requireKnown } from '../harness/errors.js';
import {
  CUSTOM_HEADER_NAMES,
  type CustomHeaderName,
  type HeaderValues,
  type Parsed,
  parseHeader as parse,
  writeHeader as write,
} from '../sbi/headers/index.js';

type ValueOf<Name extends string> = HeaderValues[string extends Name
  ? CustomHeaderName
  : Lowercase<Name> & CustomHeaderName];

function known(name: string): CustomHeaderName {
  return requireKnown('header', name.toLowerCase(), CUSTOM_HEADER_NAMES);
}

/** Reads one of the 31 custom headers, named in any letter case. */
export function parseHeader<Name extends string>(name: Name, value: string): Parsed<ValueOf<Name>> {
  return parse(known(name), value) as Parsed<ValueOf<Name>>;
}

/** Writes the parts as given: it neither encodes nor validates them. */
export function writeHeader<Name extends string>(name: Name, value: ValueOf<Name>): string {
  return write(known(name), value);
}
