import { counted } from '../harness/judge/observation.js';
import { groupedBy } from '../harness/results/grouped.js';
import { type CapabilityResult, isBinding, type Results } from '../harness/results/model.js';
import { areaChart } from './areas.js';
import { type Coverage, coverageLine, coverageOf, distinct, requirementName, type State } from './coverage.js';
import {
  type Block,
  type Cell,
  code,
  facts,
  fold,
  heading,
  paragraph,
  type Span,
  type Tone,
  table,
} from './document/blocks.js';
import {
  extentOf,
  type FindingView,
  findingDetails,
  findingsLine,
  findingsTable,
  findingViews,
  shortClause,
  verdictSpan,
} from './findings.js';
import { absentNote, caveats, DISCLAIMER, headline, profileLine, tally, targetName } from './overview.js';
import { capabilityState, levelOf, PARTY_COLUMNS, partyRow, roleName, timeOf } from './wording.js';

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

const ABSENT_NOTE =
  'The cases that need an absent capability did not run. That is no failure unless it was claimed, and it is no pass.';
const SHARED_NOTE =
  'A requirement on every message is listed for each role. It is counted once: as met only if no role left it unmet or inconclusive.';

export function stateSpan({ state, requirement }: Coverage): Span {
  return { text: state, tone: state === 'unmet' && !isBinding(requirement) ? 'warning' : STATE_TONES[state] };
}

export function capabilitySpan(capability: CapabilityResult): Span {
  return { text: capabilityState(capability), tone: CAPABILITY_TONES[capability.status] };
}

/** The verdict, and what qualifies it. */
function opening(results: Results): Block[] {
  const counts = `${results.findings.length > 0 ? findingsLine(results) : 'No findings'}. Cases: ${tally(results)}.`;
  const lines = [counts, profileLine(results) ?? [], caveats(results)].flat();
  return [
    heading(1, `TS 29.500 compliance statement: ${targetName(results)}`),
    { kind: 'banner', tone: VERDICT_TONES[results.verdict], title: headline(results), lines },
    areaChart(results),
  ];
}

function about({ target, tool, options, profile, shards, startedAt, finishedAt, capture }: Results): Block[] {
  if (capture)
    return [
      heading(2, 'About this capture'),
      facts([
        ['Judged', `${target.name}: ${counted(capture.requests, 'request')}`],
        ['Suite', `${tool.name} ${tool.version}, ${timeOf(startedAt)}`],
      ]),
      fold('Who is who', counted(capture.parties.length, 'NF'), [table(PARTY_COLUMNS, capture.parties.map(partyRow))]),
      paragraph(DISCLAIMER),
    ];
  return [
    heading(2, 'About this run'),
    facts([
      ['Tested', target.systems.map(({ role, address }) => `${roleName(role)} at ${address}`).join(', ')],
      ['Profile', profile && `${profile.name}: ${profile.text}`],
      ['When', `${timeOf(startedAt)} to ${timeOf(finishedAt)}`],
      ['Shards', shards && `${shards.held.map(({ index }) => index).join(', ')} of ${shards.total}`],
      ['Suite', `${tool.name} ${tool.version}, seed ${options.seed}, ${options.runs} runs for each generated case`],
    ]),
    paragraph(DISCLAIMER),
  ];
}

function findingFold(view: FindingView, results: Results, withExchange: boolean): Block {
  const file = (ending: string): Span => ({ text: view.stem + ending, code: true, href: view.stem + ending });
  const files = facts([
    ['For a ticket', file('.md')],
    ['Capture', view.exchange.messages.length > 0 ? file('.pcapng') : undefined],
  ]);
  return {
    kind: 'fold',
    badge: verdictSpan(view),
    title: view.name,
    aside: `${shortClause(view)}, ${levelOf(view.misses[0].check)}, ${extentOf(view)}`,
    blocks: [...findingDetails(view, results, withExchange), files],
  };
}

function capabilities(results: Results): Block[] {
  const rows = results.capabilities.map((one) => [roleName(one.role), code(one.name), capabilitySpan(one), one.text]);
  if (rows.length === 0) return [];
  const count = (wanted: string): string =>
    `${results.capabilities.filter(({ status }) => status === wanted).length} ${wanted}`;
  return [
    fold('Capabilities', `${count('detected')}, ${count('absent')}, of ${rows.length}`, [
      ...(absentNote(results) ? [paragraph(ABSENT_NOTE)] : []),
      table(['Role', 'Capability', 'Status', 'What it is'], rows),
    ]),
  ];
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
  return groupedBy(coverage, ({ role }) => role).map((rows) =>
    fold(`${title} on the ${roleName(rows[0].role)}`, counted(rows.length, 'requirement'), [
      table(['Clause', 'Level', 'Requirement', 'Result'], rows.map(rowOf)),
    ]),
  );
}

/** Without `withExchanges`, a finding's messages are only in its own file. */
export function statement(results: Results, withExchanges: boolean): Block[] {
  const coverage = coverageOf(results);
  const views = findingViews(results);
  // On paper every finding is unfolded, so a list of them comes first.
  const list: Block[] = views.length > 1 ? [{ kind: 'print-only', block: findingsTable(views) }] : [];
  const findings = [...list, ...views.map((view) => findingFold(view, results, withExchanges))];
  return [
    ...opening(results),
    heading(2, 'Findings'),
    ...(findings.length > 0 ? findings : [paragraph('None: no check was unmet.')]),
    ...about(results),
    heading(2, 'Coverage'),
    paragraph(coverageLine(coverage)),
    ...(distinct(coverage).length < coverage.length ? [paragraph(SHARED_NOTE)] : []),
    ...capabilities(results),
    ...requirementTables(coverage, 'Requirements'),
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
    ...opening(results),
    ...(results.findings.length > 0 ? [heading(2, 'Findings'), findingsTable(findingViews(results))] : []),
    heading(2, 'Coverage'),
    paragraph(coverageLine(coverage)),
    ...requirementTables(
      coverage.filter(({ state }) => state === 'unmet' || state === 'inconclusive'),
      'Unmet or inconclusive requirements',
    ),
    ...capabilities(results),
    fold('Other requirements', '', [
      facts([names('met'), names('not applicable'), names('untested'), names('not observable')]),
    ]),
    ...about(results),
  ];
}
