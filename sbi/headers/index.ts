export {
  CUSTOM_HEADER_NAMES,
  type CustomHeaderName,
  displayName,
  type HeaderValues,
  isCustomHeader,
  isListHeader,
  parseHeader,
  writeHeader,
} from './catalogue.js';
export type { Credentials } from './definitions/authorization.js';
export type { BindingIndication } from './definitions/binding.js';
export type { Parameter } from './definitions/definition.js';
export type { ProducerId } from './definitions/identity.js';
export type { CorrelationId } from './definitions/information.js';
export type { ApiRoot } from './definitions/routing.js';
export { type Explanation, explainLine } from './explain.js';
export {
  type Challenge,
  type NfProduct,
  parseChallenges,
  parseNfProduct,
  parseVia,
  type ViaHop,
  writeChallenge,
} from './http-fields.js';
export { inspectHeaders, type LineFinding } from './inspect.js';
export { explainPasted } from './pasted.js';
export { type Direction, type Finding, HEADER_RULES, type HeaderRule } from './rules/finding.js';
export type { Parsed } from './syntax/match.js';
export { percentDecode, percentEncode, printable } from './text.js';

export const CORRELATION = '3gpp-sbi-correlation-info';
export const LCI = '3gpp-sbi-lci';
export const OCI = '3gpp-sbi-oci';
