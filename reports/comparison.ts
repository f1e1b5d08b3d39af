import { groupedBy } from '../harness/results/grouped.js';
import { type CaseResult, type Check, type Results, unmetChecks } from '../harness/results/model.js';
import type { ResultsFile } from '../harness/run/shards.js';
import { byClause, coverageLine, coverageOf, requirementName } from './coverage.js';
import { type Block, type Cell, code, heading, paragraph, table } from './document/blocks.js';
import { extentOf, findingsLine, findingViews, shortClause } from './findings.js';
import { caveats, DISCLAIMER, headline, profileLine, targetName } from './overview.js';
import { capabilitySpan, stateSpan } from './statement.js';
import { capabilityState, clauseOf, levelOf, roleName, timeOf } from './wording.js';

interface Labelled extends ResultsFile {
  label: string;
}

/** One check for each requirement of each case: an unmet one where there is any. */
function standings({ cases }: Results): Map<string, { result: CaseResult; check: Check }> {
  const entries = cases.flatMap((result) =>
    result.checks
      .filter(({ met }) => !met || result.verdict !== 'inconclusive')
      .toSorted((one, other) => Number(other.met) - Number(one.met))
      .map((check) => [`${result.id} ${check.requirement}`, { result, check }] as const),
  );
  return new Map(entries);
}

function section(title: string, head: string[], rows: Cell[][]): Block[] {
  return rows.length > 0 ? [heading(3, `${title} (${rows.length})`), table(head, rows)] : [];
}

/** The findings of one run whose checks are met, or were not judged, in another. A finding may be so only in part. */
function findingRows(run: Labelled, other: Labelled, met: true | undefined): Cell[][] {
  const there = standings(other.results);
  return findingViews(run.results).flatMap(({ name, misses, cases }) => {
    const changed = misses.filter(
      ({ result, check }) => there.get(`${result.id} ${check.requirement}`)?.check.met === met,
    );
    const [first] = changed;
    if (!first) return [];
    const count = new Set(changed.map(({ result }) => result)).size;
    const extent = count < cases.length ? ` (in ${count} of its ${cases.length} cases)` : '';
    const where = `${first.result.id}${count > 1 ? ` and ${count - 1} more` : ''}`;
    return [
      [code(where), name + extent, code(first.check.requirement), `${clauseOf(first.check)}, ${levelOf(first.check)}`],
    ];
  });
}

/** "Broke" and "mended" need a judgement on both nights. A case that did not run has mended nothing. */
function changes(earlier: Labelled, later: Labelled): Block[] {
  const verdicts = new Map(later.results.cases.map(({ id, verdict }) => [id, verdict]));
  const lost = earlier.results.cases.flatMap(({ id, verdict }) => {
    const now = verdicts.get(id) ?? 'not run';
    return verdict === 'pass' && !['pass', 'warn', 'fail'].includes(now) ? [[code(id), now]] : [];
  });
  const capabilities = later.results.capabilities.flatMap((now) => {
    const was = earlier.results.capabilities.find(({ role, name }) => role === now.role && name === now.name);
    return was && capabilityState(was) !== capabilityState(now)
      ? [[code(`${now.role} ${now.name}`), capabilitySpan(was), capabilitySpan(now)]]
      : [];
  });
  const head = ['Cases', 'Finding', 'Requirement', 'Clause'];
  const sections = [
    ...section('Broke', head, findingRows(later, earlier, true)),
    ...section('Unmet, and not judged before', head, findingRows(later, earlier, undefined)),
    ...section('Mended', head, findingRows(earlier, later, true)),
    ...section('Unmet before, and not judged now', head, findingRows(earlier, later, undefined)),
    ...section('Passed before, and not judged now', ['Case', 'Now'], lost),
    ...section('Capabilities that changed', ['Capability', 'Before', 'Now'], capabilities),
  ];
  const title = heading(2, `From ${earlier.label} to ${later.label}`);
  return [title, ...(sections.length > 0 ? sections : [paragraph('Nothing broke, and nothing was mended.')])];
}

/** Findings with one title stand in one row. */
function findingMatrix(runs: Labelled[]): Block[] {
  const all = runs.flatMap((run) => findingViews(run.results).map((view) => ({ run, view })));
  const rows = groupedBy(all, ({ view }) => `${view.role} ${view.title}`).map((same): Cell[] => [
    roleName(same[0].view.role),
    same[0].view.title,
    shortClause(same[0].view),
    ...runs.map((run): Cell => {
      const view = same.find((one) => one.run === run)?.view;
      if (!view) return { text: 'not seen', tone: 'quiet' };
      return { text: `${view.verdict}, ${extentOf(view)}`, tone: view.verdict === 'fail' ? 'bad' : 'warning' };
    }),
  ]);
  const head = ['Role', 'Finding', 'Clause', ...runs.map(({ label }) => label)];
  return rows.length > 0 ? [heading(2, 'Findings'), table(head, rows)] : [];
}

function matrix(runs: Labelled[]): Block[] {
  const labels = runs.map(({ label }) => label);
  const coverages = runs.map(
    ({ results }) => new Map(coverageOf(results).map((row) => [`${row.role} ${row.requirement.id}`, row])),
  );
  const requirements = [...new Map(coverages.flatMap((coverage) => [...coverage]))]
    .sort(([, one], [, other]) => one.role.localeCompare(other.role) || byClause(one.requirement, other.requirement))
    .map(([key, { role, requirement }]): Cell[] => [
      roleName(role),
      `${requirement.spec} ${requirement.clause}`,
      requirement.level,
      code(requirementName(requirement)),
      ...coverages.map((coverage) => coverage.get(key)).map((row) => (row ? stateSpan(row) : 'untested')),
    ]);
  const offers = runs.map(
    ({ results }) => new Map(results.capabilities.map((one) => [`${one.role} ${one.name}`, one])),
  );
  const capabilities = [...new Set(offers.flatMap((offer) => [...offer.keys()]))].map((name): Cell[] => [
    code(name),
    ...offers.map((offer) => offer.get(name)).map((one) => (one ? capabilitySpan(one) : 'untested')),
  ]);
  return [
    ...findingMatrix(runs),
    heading(2, 'Capabilities'),
    table(['Capability', ...labels], capabilities),
    heading(2, 'Requirements'),
    table(['Role', 'Clause', 'Level', 'Requirement', ...labels], requirements),
    paragraph(DISCLAIMER),
  ];
}

/** Why each derived requirement that some run missed is held against it. */
function derivations(runs: Labelled[]): Block[] {
  const checks = runs.flatMap(({ results }) => results.cases.flatMap(unmetChecks));
  const reasons = new Map(checks.flatMap(({ requirement, derived }) => (derived ? [[requirement, derived]] : [])));
  const rows = [...reasons].map(([id, reason]) => [code(id), reason]);
  return section('Derived requirements that are unmet', ['Requirement', 'Why'], rows);
}

function introduction({ label, file, results }: Labelled): Block[] {
  const lines = [
    `${file}, ${timeOf(results.startedAt)}, sbi-conform ${results.tool.version}`,
    profileLine(results) ?? [],
    results.findings.length > 0 ? `${findingsLine(results)}.` : 'No findings.',
    coverageLine(coverageOf(results)),
    caveats(results),
  ];
  const name = label === targetName(results) ? label : `${label}, ${targetName(results)}`;
  return [heading(3, `${name}: ${headline(results)}`), ...lines.flat().map(paragraph)];
}

/** Changes where the runs may be nights of one target, and the matrix where they may be vendors. */
export function comparison(files: ResultsFile[], withMatrix = false): Block[] {
  const names = files.map(({ results }) => results.target.name);
  const isEachNamed = new Set(names).size === names.length && !names.includes(undefined);
  const runs = files.map((file, index) => ({ ...file, label: (isEachNamed && names[index]) || `run ${index + 1}` }));
  const mayBeNights = new Set(names.filter((name) => name !== undefined)).size <= 1;
  const mayBeVendors = runs.length > 2 || new Set(runs.map(({ results }) => targetName(results))).size > 1;
  return [
    heading(1, 'TS 29.500 conformance, compared'),
    ...runs.flatMap(introduction),
    ...(mayBeNights ? runs.slice(1).flatMap((later, index) => changes(runs[index] as Labelled, later)) : []),
    ...(withMatrix || mayBeVendors ? matrix(runs) : []),
    ...derivations(runs),
  ];
}
