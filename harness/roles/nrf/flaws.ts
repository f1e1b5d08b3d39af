import type { JsonObject } from '../../../sbi/json.js';
import type { NrfStep } from './schema.js';

/** The number that IANA keeps for examples. */
const EXTENSION = 'vendorSpecific-032473';

/** Each lies a little beyond its limit in TS 33.117 4.3.6.4, however the limit is counted. */
const EXCESSES = {
  'too-deep': (): unknown => Array.from({ length: 34 }).reduce((inner) => ({ inner }), 1),
  'too-many-leaves': (): unknown => Object.fromEntries(Array.from({ length: 16_001 }, (_, at) => [at.toString(36), 1])),
};

/** A repeated member has the same value twice, so that nothing but the repetition is wrong. */
export function flawedJson(content: JsonObject, flaw: NonNullable<NrfStep['flaw']>): string {
  const text = JSON.stringify(content);
  const plainMember = '"[^"]+":"[^"]*"';
  if (flaw === 'repeated-member') return text.replace(new RegExp(`^\\{(${plainMember})`), '{$1,$1');
  if (flaw === 'repeated-inner-member') return text.replace(new RegExp(`(?<=[:[]\\{)${plainMember}`), '$&,$&');
  return JSON.stringify({ ...content, [EXTENSION]: EXCESSES[flaw]() });
}
