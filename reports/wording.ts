import type { CapabilityResult, CaseResult, Check, RecordedMessage, Results, RunVerdict } from '../harness/results.js';

export const RUN_VERDICTS: Record<RunVerdict, string> = {
  conformant: 'Conformant',
  'not-conformant': 'Not conformant',
  inconclusive: 'Inconclusive',
};

export function clauseOf({ spec, clause, source }: Pick<Check, 'spec' | 'clause' | 'source'>): string {
  return `${spec} ${clause}${source === 'proposal' ? ' (proposal)' : ''}`;
}

export function checkHeading(check: Check): string {
  return `${clauseOf(check)}, ${check.level}: ${check.requirement}`;
}

export function caseTitle({ title, source }: Pick<CaseResult, 'title' | 'source'>): string {
  return source === 'proposal' ? `${title} (proposal)` : title;
}

export function capabilityState({ status, claimed, source }: CapabilityResult): string {
  const state = {
    detected: claimed ? 'claimed and detected' : 'detected',
    absent: claimed ? 'claimed but absent' : 'absent',
    unknown: claimed ? 'claimed; the probe was inconclusive' : 'unknown: the probe was inconclusive',
    unprobed: claimed ? 'claimed' : 'not claimed, not probed',
  }[status];
  return source === 'proposal' ? `${state} (proposal)` : state;
}

/** Results call the tested system "system"; a reader knows it by its role. */
export function partyName(party: string, { role }: Pick<CaseResult, 'role'>): string {
  return party === 'system' ? `${role.toUpperCase()} under test` : party;
}

export function messageHeading(message: RecordedMessage, result: CaseResult): string {
  const control = message.control ? ' (control: without the header under test)' : '';
  return `${partyName(message.from, result)} → ${partyName(message.to, result)}: ${message.line}${control}`;
}

export function messageText({ line, headers, body, bodyEncoding, bodyOmitted }: RecordedMessage): string {
  const content = body === undefined ? [] : ['', bodyEncoding ? `(binary, as base64) ${body}` : body];
  const omitted = bodyOmitted ? [`(${bodyOmitted} more bytes)`] : [];
  return [line, ...headers.map(([name, value]) => `${name}: ${value}`), ...content, ...omitted].join('\n');
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function commandLine(...words: string[]): string {
  return ['sbi-conform', ...words].map(shellWord).join(' ');
}

/** The checks on every message need the whole run's traffic, so they are rerun with it. */
export function rerunCommand({ id }: CaseResult, { options }: Results): string {
  const generated = id.includes('.generated.') ? ['--seed', String(options.seed), '--runs', String(options.runs)] : [];
  return commandLine('run', ...options.arguments, ...(id.includes('.messages.') ? [] : ['--grep', id]), ...generated);
}
