import { counted } from '../harness/judge/observation.js';
import { groupedBy } from '../harness/results/grouped.js';
import type { CaseResult, Check, CheckPlace, Finding, Results } from '../harness/results/model.js';
import { type Block, code, facts, heading, paragraph, type Span, table } from './document/blocks.js';
import { exchangeListing } from './exchange.js';
import { clauseOf, levelOf, rerunCommand, retryNote, roleName, sourceMark } from './wording.js';

export const FINDINGS_FOLDER = 'findings';

const LISTED_CASES = 12;
const MAX_OBSERVED = 300;

export interface Placed {
  result: CaseResult;
  check: Check;
}

/** A finding, with what it refers to looked up. */
export interface FindingView extends Finding {
  /** Its title, with the role where the run has several. */
  name: string;
  /** The example first. */
  misses: [Placed, ...Placed[]];
  /** One miss for each of its requirements. */
  grounds: Placed[];
  /** The case that holds its exchange. */
  shownIn: CaseResult;
  rerun: string;
  /** Its files in the output folder, without their endings. */
  stem: string;
}

export function findingViews(results: Results): FindingView[] {
  const cases = new Map(results.cases.map((result) => [result.id, result]));
  const severalRoles = new Set(results.cases.map(({ role }) => role)).size > 1;
  const placed = (place: CheckPlace): Placed => {
    const result = cases.get(place.case) as CaseResult;
    return { result, check: result.checks[place.check] as Check };
  };
  return results.findings.map((finding) => {
    const example = placed(finding.example);
    const others = finding.checks.map(placed).filter(({ check }) => check !== example.check);
    const shownIn = cases.get(finding.exchange.case) as CaseResult;
    return {
      ...finding,
      name:
        severalRoles || finding.party ? `${finding.party ?? roleName(finding.role)}: ${finding.title}` : finding.title,
      misses: [example, ...others],
      grounds: groupedBy([example, ...others], ({ check }) => check.requirement).map(([first]) => first),
      shownIn,
      // Any run reports what a check on every message finds, so the case that brought the message is enough.
      rerun: rerunCommand({ ...shownIn, checks: example.result.checks }, results),
      stem: `${FINDINGS_FOLDER}/${finding.id}`,
    };
  });
}

export function findingsLine({ findings }: Results): string {
  const count = (test: (finding: Finding) => unknown): number => findings.filter(test).length;
  const known = count((finding) => finding.known);
  const kinds = [
    `${count(({ verdict }) => verdict === 'fail')} fail`,
    `${count(({ verdict }) => verdict === 'warn')} warn`,
  ];
  return `${counted(findings.length, 'finding')}: ${kinds.join(', ')}${known > 0 ? `; ${known} known` : ''}`;
}

export function verdictSpan({ verdict, known }: Finding): Span {
  return { text: known ? 'known' : verdict, tone: verdict === 'fail' ? 'bad' : 'warning' };
}

/** The example's clause. TS 29.500 goes without saying. */
export function shortClause({ misses: [{ check }] }: FindingView): string {
  return `${check.spec === 'TS 29.500' ? '' : `${check.spec} `}${check.clause}${sourceMark(check)}`;
}

/** How much of the run shows it. */
export function extentOf({ cases, misses }: FindingView): string {
  const count = cases.length === 1 ? misses[0].check.count : undefined;
  return count ? `${count.missed} of ${counted(count.checked, 'message')}` : counted(cases.length, 'case');
}

export function findingsTable(views: FindingView[]): Block {
  return table(
    ['', 'Finding', 'Clause', 'Level', 'Seen in'],
    views.map((view) => [
      verdictSpan(view),
      view.name,
      shortClause(view),
      levelOf(view.misses[0].check),
      extentOf(view),
    ]),
  );
}

function requirementBlocks({ grounds }: FindingView, { requirements }: Results): Block[] {
  return grounds.flatMap(({ check }) => [
    paragraph(
      `${clauseOf(check)}, ${levelOf(check)}: ${requirements.find(({ id }) => id === check.requirement)?.text}`,
    ),
    ...(check.derived ? [paragraph({ text: `Derived: ${check.derived}`, tone: 'quiet' })] : []),
  ]);
}

function otherCases({ misses }: FindingView): Block[] {
  const others = groupedBy(misses, ({ result }) => result.id)
    .slice(1)
    .map(([first]) => first);
  if (others.length === 0) return [];
  const cut = (text: string): string => (text.length > MAX_OBSERVED ? `${text.slice(0, MAX_OBSERVED)}…` : text);
  const rows = others
    .slice(0, LISTED_CASES)
    .map(({ result, check }) => [[result.title, code(result.id)], cut(check.observed)]);
  const rest = others.slice(LISTED_CASES).map(({ result }) => result.id);
  return [
    heading(3, 'Also seen in'),
    table(['Case', 'Observed'], rows),
    ...(rest.length > 0 ? [paragraph(`And in ${rest.join(', ')}.`)] : []),
  ];
}

/** All about one finding. */
export function findingDetails(view: FindingView, results: Results, withExchange: boolean): Block[] {
  const [{ result, check }] = view.misses;
  return [
    heading(3, 'What is required'),
    ...requirementBlocks(view, results),
    heading(3, 'What happened'),
    facts([
      ['Case', `${result.title} (${result.id}${check.step ? `, step ${check.step}` : ''})`],
      ['Requirement', code(view.requirements.join(', '))],
      ['Expected', check.expected],
      ['Observed', check.observed],
      ['Frames', view.frames?.join(', ')],
      ['Wireshark filter', view.filter && code(view.filter)],
      ['Known', check.known],
      ['Retries', retryNote(result)],
      ['Rerun', code(view.rerun)],
    ]),
    ...(withExchange && view.exchange.messages.length > 0 ? [exchangeListing(view.exchange, view.shownIn)] : []),
    ...otherCases(view),
  ];
}
