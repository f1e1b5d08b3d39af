// The package's exports. Each is kept in every later release, so add with care.
export type { CaseResult, Check, RecordedMessage, Verdict } from '../harness/results.js';
export {
  type BindingIndication,
  type CustomHeaderName,
  type HeaderValues,
  inspectHeaders,
  type LineFinding,
  type Parsed,
  parseHeader,
  writeHeader,
} from '../sbi/headers/index.js';
export { type ConformanceLab, type LabOptions, startLab } from './lab.js';
