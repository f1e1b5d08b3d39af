import { type CapabilityResult, isBinding, type Results } from '../harness/results/model.js';
import { type Coverage, coverageLine, coverageOf, distinct, requirementName, type State } from './coverage.js';
import { type Block, type Cell, code, heading, paragraph, type Span, type Tone, table } from './document/blocks.js';
import { evidence } from './evidence.js';
import { absentNote, caveats, DISCLAIMER, headline, profileLine, tally, targetName } from './overview.js';
import { capabilityState, levelOf, roleName } from './wording.js';

const VERDICT_TONES = { conformant: 'good', 'not-conformant': 'bad', inconclusive: 'open' } as const;
const CAPABILITY_TONES = { detected: 'good', absent: 'bad', unknown: 'open', unprobed: 'quiet' } as const;
const STATE_TONES: Record<State, Tone> = {
  met: 'good',
  unmet: 'bad',
  inconclusive: 'open',
  'not applicable': 'quiet',
  untested: 'quiet',
  'not observable': 'quiet',
};

const SHARED_NOTE =
  'A requirement on every message is listed for each role. It is counted once: as met only if no role left it unmet or inconclusive.';

export function stateSpan({ state, requirement }: Coverage): Span {
  return { text: state, tone: state === 'unmet' && !isBinding(requirement) ? 'warning' : STATE_TONES[state] };
}

export function capabilitySpan(capability: CapabilityResult): Span {
  return { text: capabilityState(capability), tone: CAPABILITY_TONES[capability.status] };
}

function opening(results: Results, coverage: Coverage[]): Block[] {
  const { target, tool, options, profile, shards } = results;
  const absent = absentNote(results);
  const notes = caveats(results).filter((note) => note !== absent);
  const lines = [profileLine(results) ?? [], coverageLine(coverage), `Cases: ${tally(results)}.`].flat();
  const banners: (Block | false)[] = [
    { kind: 'banner', tone: VERDICT_TONES[results.verdict], title: headline(results), lines },
    absent !== false && {
      kind: 'banner',
      tone: 'bad',
      title: 'Optional behaviour is absent',
      lines: [
        absent,
        'The cases that need it did not run. That is no failure unless it was claimed, and it is no pass.',
      ],
    },
    notes.length > 0 && { kind: 'banner', tone: 'warning', title: 'Read the verdict with this', lines: notes },
  ];
  const facts: [string, string | undefined][] = [
    ['Tested', target.systems.map(({ role, address }) => `${roleName(role)} at ${address}`).join(', ')],
    ['Profile', profile && `${profile.name}: ${profile.text}`],
    ['When', `${timeOf(results.startedAt)} to ${timeOf(results.finishedAt)}`],
    ['Shards', shards && `${shards.held.map(({ index }) => index).join(', ')} of ${shards.total}`],
    ['Suite', `${tool.name} ${tool.version}, seed ${options.seed}, ${options.runs} runs for each generated case`],
  ];
  return [
    heading(1, `TS 29.500 compliance statement: ${targetName(results)}`),
    ...banners.filter((banner) => banner !== false),
    { kind: 'facts', rows: facts.filter((fact): fact is [string, string] => Boolean(fact[1])) },
    paragraph(DISCLAIMER),
  ];
}

export function timeOf(instant: string): string {
  return `${instant.slice(0, 10)} ${instant.slice(11, 19)} UTC`;
}

function capabilities(results: Results): Block[] {
  const rows = results.capabilities.map((one) => [roleName(one.role), code(one.name), capabilitySpan(one), one.text]);
  return rows.length > 0
    ? [heading(2, 'Capabilities'), table(['Role', 'Capability', 'Status', 'What it is'], rows)]
    : [];
}

function requirementTables(coverage: Coverage[], title: string): Block[] {
  const rowOf = (row: Coverage): Cell[] => [
    [row.requirement.spec, row.requirement.clause],
    levelOf(row.requirement),
    [
      row.requirement.text,
      ...(row.requirement.derived ? [{ text: `Derived: ${row.requirement.derived}`, tone: 'quiet' as const }] : []),
      code(requirementName(row.requirement)),
    ],
    [stateSpan(row), { text: row.detail, tone: 'quiet' }],
  ];
  return [...new Set(coverage.map(({ role }) => role))].flatMap((role) => [
    heading(2, `${title} on the ${roleName(role)}`),
    table(['Clause', 'Level', 'Requirement', 'Result'], coverage.filter((row) => row.role === role).map(rowOf)),
  ]);
}

export function statement(results: Results): Block[] {
  const coverage = coverageOf(results);
  return [
    ...opening(results, coverage),
    ...capabilities(results),
    ...(distinct(coverage).length < coverage.length ? [paragraph(SHARED_NOTE)] : []),
    ...requirementTables(coverage, 'Requirements'),
    ...evidence(results, coverage),
  ];
}

/** The statement without its evidence, and with only the names of what was met or not judged. */
export function jobSummary(results: Results): Block[] {
  const coverage = coverageOf(results);
  const names = (state: State): [string, string] => {
    const rows = distinct(coverage).filter((row) => row.state === state);
    return [state, rows.map(({ requirement }) => requirementName(requirement)).join(', ') || 'none'];
  };
  return [
    ...opening(results, coverage),
    ...requirementTables(
      coverage.filter(({ state }) => state === 'unmet' || state === 'inconclusive'),
      'Unmet or inconclusive requirements',
    ),
    ...capabilities(results),
    heading(2, 'Other requirements'),
    { kind: 'facts', rows: [names('met'), names('not applicable'), names('untested'), names('not observable')] },
  ];
}
