import { type CaseResult, type Check, isAudit, type Results } from '../model.js';
import { type Deviation, deviationIn, type Statement, unreadDeviation } from './deviation.js';
import { contextOf, type MissContext, partners, sampleContext } from './miss-context.js';

export type Judged = Pick<Results, 'cases' | 'requirements' | 'capabilities'>;

export interface Sighting extends Deviation {
  context: MissContext;
}

/** An unmet check, and the deviations that it shows. */
export interface Miss {
  result: CaseResult;
  check: Check;
  position: number;
  sightings: [Sighting, ...Sighting[]];
}

/** Readers look at the start of a statement only, so a hostile value costs no time. */
const MAX_STATEMENT = 700;
const SAMPLE = /^(.*) \(((?:the \w+ to |[A-Z]+ \S+ to ).*?)(?:, in ([\w.-]+))?\)$/s;

/** Splits at each "; " that is outside quotes. */
function statementsIn(observed: string): string[] {
  const statements = [''];
  for (const [index, piece] of observed.split('"').entries()) {
    const [first, ...rest] = index % 2 === 1 ? [piece] : piece.split('; ');
    statements.push(`${statements.pop()}${index > 0 ? '"' : ''}${first}`, ...rest);
  }
  return statements;
}

/** The position of the message that a check on every message describes, as in "the 200 to consumer's GET /a". */
function describedAs(description: string, { messages }: CaseResult): number | undefined {
  const others = partners(messages);
  const at = messages.findIndex(({ kind, line, to }, position) => {
    const request = (kind === 'request' ? line : messages[others[position] ?? -1]?.line)?.split('?')[0];
    return description === (kind === 'request' ? `${request} to ${to}` : `the ${line} to ${to}'s ${request}`);
  });
  return at < 0 ? undefined : at;
}

/** A check on every message has a sample of each kind of problem, each in a message of its own. */
function samplesOf(result: CaseResult, check: Check, cases: Map<string, CaseResult>): Statement[] {
  const samples = check.observed.replace(/^\d+ of \d+ messages?: /, '').split(/(?<=\)); /);
  return samples.map((sample, index) => {
    const cut =
      sample.length > 2 * MAX_STATEMENT ? sample.slice(0, MAX_STATEMENT) + sample.slice(-MAX_STATEMENT) : sample;
    const [, observed = cut, description = '', source = ''] = SAMPLE.exec(cut) ?? [];
    const at = index === 0 ? check.message : describedAs(description, result);
    return { observed, expected: check.expected, context: sampleContext(result, at, cases.get(source)) };
  });
}

/** The claimed capability whose absence is the check's cause. Of several that rest on each other, the lowest. */
function absentCapability(
  result: CaseResult,
  check: Check,
  { requirements, capabilities }: Judged,
): string | undefined {
  const probed = [...check.observed.matchAll(/ found "([\w-]+)" absent/g)].at(-1)?.[1];
  const name = probed ?? requirements.find(({ id }) => id === check.requirement)?.capability;
  return capabilities.find((one) => one.role === result.role && one.name === name && one.status === 'absent')?.name;
}

function sightingsOf(
  result: CaseResult,
  check: Check,
  judged: Judged,
  cases: Map<string, CaseResult>,
): Miss['sightings'] {
  const context = contextOf(result, check);
  const absent = absentCapability(result, check, judged);
  if (absent) {
    const did = 'Lacks the claimed capability "{}"';
    return [{ kind: absent, signature: `lacks ${absent}`, did, subjects: [absent], place: { part: 'line' }, context }];
  }
  const statements = isAudit(result.id)
    ? samplesOf(result, check, cases)
    : statementsIn(check.observed.replace(`${result.variant}: `, '')).map((text) => ({
        observed: text.slice(0, MAX_STATEMENT),
        expected: check.expected,
        context,
      }));
  const [first, ...rest] = statements as [Statement, ...Statement[]];
  const others = rest.flatMap((statement) => {
    const deviation = deviationIn(statement);
    return deviation ? { ...deviation, context: statement.context } : [];
  });
  return [{ ...(deviationIn(first) ?? unreadDeviation(first)), context: first.context }, ...others];
}

export function missesOf(judged: Judged): Miss[] {
  const cases = new Map(judged.cases.map((result) => [result.id, result]));
  return judged.cases.flatMap((result) =>
    result.checks.flatMap((check, position) =>
      check.met ? [] : { result, check, position, sightings: sightingsOf(result, check, judged, cases) },
    ),
  );
}
