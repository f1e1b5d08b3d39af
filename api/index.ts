// The package's exports. Each is kept in every later release, so add with care.
export type { CaseResult, Check, RecordedMessage, Verdict } from '../harness/results/model.js';
export {
  type BindingIndication,
  type CustomHeaderName,
  type HeaderValues,
  inspectHeaders,
  type LineFinding,
  type Parsed,
} from '../sbi/headers/index.js';
export { parseHeader, writeHeader } from './headers.js';
export { type ConformanceLab, type LabOptions, startLab } from './lab.js';
