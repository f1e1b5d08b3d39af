import { type CaseResult, unmetChecks } from '../harness/results/model.js';
import { terminalText } from './escape.js';
import { checkDetails, checkHeading, retryNote } from './wording.js';

/** Why a case did not pass: each unmet requirement, with what was expected and what was observed. */
export function failureText(result: CaseResult, requirements?: ReadonlyMap<string, { text: string }>): string {
  const misses = unmetChecks(result).flatMap((check) => [
    '',
    checkHeading(check),
    ...[requirements?.get(check.requirement)?.text ?? [], checkDetails(check)].flat().map((line) => `  ${line}`),
  ]);
  const heading = `${result.verdict.toUpperCase()} ${result.id}${result.reason ? `: ${result.reason}` : ''}`;
  return [heading, ...misses, ...[retryNote(result) ?? []].flat()].map(terminalText).join('\n');
}
