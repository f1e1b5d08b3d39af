import {
  type CapabilityResult,
  type CapturedParty,
  type CaseResult,
  type Check,
  isAudit,
  isFlaky,
  type RecordedMessage,
  type Results,
  unmetChecks,
} from '../harness/results/model.js';
import type { Role } from '../harness/role-names.js';
import { printable } from '../sbi/headers/index.js';
import { shellWord } from './escape.js';

export function roleName(role: Role): string {
  return role.length === 3 ? role.toUpperCase() : role;
}

/** Marks what is not in the published standard. */
export function sourceMark({ source }: Pick<Check, 'source'>): string {
  return { published: '', proposal: ' (proposal)', user: ' (user-defined)' }[source];
}

/** The level, with whatever makes it more than the clause's own word. */
export function levelOf({ level, derived, requiredBy }: Pick<Check, 'level' | 'derived' | 'requiredBy'>): string {
  return `${level}${derived ? ' (derived)' : ''}${requiredBy ? ` (required by profile ${requiredBy})` : ''}`;
}

export function clauseOf({ spec, clause, source }: Pick<Check, 'spec' | 'clause' | 'source'>): string {
  return `${spec} ${clause}${sourceMark({ source })}`;
}

export function checkHeading(check: Check): string {
  return `${clauseOf(check)}, ${levelOf(check)}: ${check.requirement}`;
}

export function caseTitle({ title, source }: Pick<CaseResult, 'title' | 'source'>): string {
  return source === 'proposal' ? `${title} (proposal)` : title;
}

export function capabilityState({ status, claimed, source, impliedBy }: CapabilityResult): string {
  const state = {
    detected: claimed ? 'claimed and detected' : 'detected',
    absent: claimed ? 'claimed but absent' : 'absent',
    unknown: claimed ? 'claimed; the probe was inconclusive' : 'unknown: the probe was inconclusive',
    unprobed: claimed ? 'claimed' : 'not claimed, not probed',
  }[status];
  return `${state}${sourceMark({ source })}${impliedBy ? ` (needed for ${impliedBy.join(', ')})` : ''}`;
}

/** Results call the tested system "system"; a reader knows it by its role. */
export function partyName(name: string, { role, party }: Pick<CaseResult, 'role' | 'party'>): string {
  return name === 'system' ? (party ?? `${roleName(role)} under test`) : name;
}

export const PARTY_COLUMNS = ['NF', 'Judged as', 'Messages', 'Known from', 'Addresses'];

export function partyRow({ name, roles, messages, basis, addresses }: CapturedParty): string[] {
  return [name, roles.map(roleName).join(', ') || 'not judged', String(messages), basis, addresses.join(', ')];
}

export function messageHeading(message: RecordedMessage, result: CaseResult): string {
  const control = message.control ? ' (control: without the header under test)' : '';
  return `${partyName(message.from, result)} → ${partyName(message.to, result)}: ${message.line}${control}`;
}

export function messageText({ line, headers, body, bodyEncoding, bodyOmitted, tokens = [] }: RecordedMessage): string {
  const content =
    body === undefined ? [] : ['', ...(bodyEncoding ? ['(binary, as base64)', body] : body.split(/\r?\n/))];
  const omitted = bodyOmitted ? [`(${bodyOmitted} more bytes)`] : [];
  const decoded = tokens.flatMap((token) => [
    '',
    "--- The lab's token, decoded ---",
    ...JSON.stringify(token, null, 2).split('\n'),
  ]);
  const lines = [line, ...headers.map(([name, value]) => `${name}: ${value}`), ...content, ...omitted, ...decoded];
  return lines.map(printable).join('\n');
}

export function retryNote(result: CaseResult): string | undefined {
  if (!result.retries) return undefined;
  const tries = [result.verdict, ...result.retries].join(', ');
  if (isFlaky(result)) return `Flaky: its tries gave ${tries}. The first one stands.`;
  return result.retries.every((verdict) => verdict === result.verdict)
    ? `It failed on all ${result.retries.length + 1} tries.`
    : `Its tries gave ${tries}. The first one stands.`;
}

export function checkDetails({ expected, observed, derived, known }: Check): string[] {
  return [
    `expected: ${expected}`,
    `observed: ${observed}`,
    ...(derived ? [`derived: ${derived}`] : []),
    ...(known === undefined ? [] : [`known failure: ${known}`]),
  ];
}

/** Why a case did not pass, as lines of plain text. */
export function explanation(result: CaseResult): string[] {
  const misses = unmetChecks(result).flatMap((check) => [
    checkHeading(check),
    ...checkDetails(check).map((line) => `  ${line}`),
  ]);
  return [...misses, result.reason, retryNote(result)].flatMap((line) => line ?? []);
}

export function timeOf(instant: string): string {
  return `${instant.slice(0, 10)} ${instant.slice(11, 19)} UTC`;
}

export function commandLine(...words: string[]): string {
  return ['sbi-conform', ...words].map(shellWord).join(' ');
}

/** The checks on every message need the whole run's traffic, so they are rerun with it. */
export function rerunCommand(
  { id, role, checks, arguments: own }: CaseResult,
  { options, profile, capture }: Results,
): string {
  const failOn = options.failOn === 'should' ? ['--fail-on', 'should'] : [];
  if (capture) return commandLine('capture', ...options.arguments, ...failOn);
  const isSeeded = id.includes('.generated.') || isAudit(id);
  return commandLine(
    'run',
    ...(own ?? options.arguments),
    ...(options.vectors ?? []).flatMap((path) => ['--vectors', path]),
    ...(profile && checks.some(({ requiredBy }) => requiredBy) ? ['--profile', profile.name] : []),
    ...(isAudit(id) ? ['--role', role] : ['--grep', id]),
    ...(isSeeded ? ['--seed', String(options.seed), '--runs', String(options.runs)] : []),
    ...failOn,
  );
}
