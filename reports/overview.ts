import { counted } from '../harness/judge/observation.js';
import { isStale } from '../harness/results/baseline.js';
import { untestedClaims } from '../harness/results/claims.js';
import {
  absentShards,
  type BaselineEntry,
  countByVerdict,
  isFlaky,
  isPartial,
  type Results,
  VERDICTS,
} from '../harness/results/model.js';
import { failingChecks, isEmptyShard, verdictBeyondBaseline } from '../harness/results/verdict.js';
import { roleName } from './wording.js';

// What every report says first, so that no two of them tell a different story.

export const DISCLAIMER =
  'This is no 3GPP certification. It records what one run observed from outside. The catalogue of requirements is ' +
  'model-labelled: a language model read the standard and put each one in its own words, so check the cited clause. ' +
  'One that is marked as derived is our inference from its clause, and one marked as user-defined is not ours.';

const LISTED_IDS = 10;

const STALE: Partial<Record<BaselineEntry['status'], string>> = {
  passes: 'now passes',
  'no-such-case': 'names no existing case',
  'no-such-requirement': 'names no existing requirement',
};

export function headline(results: Results): string {
  // A run of selected cases says already that it left things out.
  const open = untestedClaims(results).filter(({ tried }) => tried || !isPartial(results));
  const names = [...new Set(open.map(({ name }) => name))];
  const claims = names.length > 0 ? ` (claimed but not tested: ${names.join(', ')})` : '';
  if (results.verdict === 'inconclusive') return `Inconclusive${claims}`;
  if (results.verdict === 'conformant' && results.capture) return 'Conformant in what was captured';
  if (results.verdict === 'conformant') return `Conformant${isPartial(results) ? ' in the cases run' : ''}${claims}`;
  return verdictBeyondBaseline(results) === 'not-conformant' ? 'Not conformant' : 'Not conformant, all failures known';
}

export function tally({ cases }: Results): string {
  const counts = countByVerdict(cases);
  return VERDICTS.map((name) => `${counts[name]} ${name}`).join(', ');
}

export function profileLine({ profile, cases }: Results): string | undefined {
  const skipped = cases.filter(({ verdict }) => verdict === 'not-applicable').length;
  if (profile?.status === 'passed' && skipped > 0)
    return `Profile ${profile.name}: passed. ${skipped} of its ${cases.length} cases did not apply.`;
  const why = profile?.status === 'incomplete' ? ' Only a whole and conclusive run can pass it.' : '';
  return profile && `Profile ${profile.name}: ${profile.status}.${why}`;
}

export function targetName({ target }: Results): string {
  const systems = target.systems.map(({ role, address, builtIn }) =>
    builtIn ? `built-in reference ${roleName(role)}` : `${roleName(role)} at ${address}`,
  );
  return target.name ?? [...new Set(systems)].join(', ');
}

function shardNote(results: Results): string | false {
  const { shards } = results;
  const absent = absentShards(results);
  if (!shards || absent.length === 0) return false;
  if (shards.merged) {
    const verb = absent.length > 1 ? 'are' : 'is';
    return `Shard${absent.length > 1 ? 's' : ''} ${absent.join(', ')} of ${shards.total} ${verb} missing.`;
  }
  const empty = results.complete && isEmptyShard(results) ? ', and no case fell to it' : '';
  return `This is shard ${shards.held[0]?.index} of ${shards.total}${empty}. Merge all of them with "sbi-conform report".`;
}

function claimNotes(results: Results): string[] {
  const untested = untestedClaims(results);
  const reasons = [...new Set(untested.map(({ reason }) => reason))];
  return reasons.map((reason) => {
    const names = new Set(untested.filter((claim) => claim.reason === reason).map(({ name }) => name));
    return `Claimed but not tested: ${[...names].join(', ')}. ${reason}`;
  });
}

function notRunNotes({ notRun = [] }: Results): string[] {
  return [...new Set(notRun.map(({ reason }) => reason))].map((reason) => {
    const ids = notRun.filter((one) => one.reason === reason).map(({ id }) => id);
    return `Not run: ${ids.length > LISTED_IDS ? counted(ids.length, 'case') : ids.join(', ')}. ${reason}`;
  });
}

/** Why the run as a whole proves less than its cases suggest. */
export function gaps(results: Results): string[] {
  const { complete, cases, options } = results;
  return [
    !complete && (results.capture ? 'The capture was not read to its end.' : 'The run was cut short.'),
    shardNote(results),
    cases.every(({ verdict }) => verdict === 'inconclusive' || verdict === 'not-applicable') && 'Nothing was judged.',
    options.filtered && 'The run was filtered: it covers only the selected cases.',
    ...notRunNotes(results),
    ...claimNotes(results),
  ].filter((note) => note !== false);
}

function baselineNotes({ baseline, cases, options }: Results): string[] {
  if (!baseline) return [];
  const fresh = cases.flatMap((result) =>
    failingChecks(result, options.failOn).flatMap(({ known, requirement }) =>
      known === undefined ? `${result.id} (${requirement})` : [],
    ),
  );
  const known = baseline.filter(({ status }) => status === 'unmet').length;
  const unjudged = baseline.filter(({ status }) => status === 'unjudged').length;
  return [
    `Baseline: ${counted(known, 'known failure')}${known ? ', still unmet' : ''}${unjudged ? `; ${unjudged} not judged in this run` : ''}.`,
    ...(cases.some(({ verdict }) => verdict === 'inconclusive')
      ? ['A baseline cannot excuse an inconclusive case.']
      : []),
    ...(fresh.length > 0 ? [`New failures: ${[...new Set(fresh)].join(', ')}.`] : []),
    ...baseline
      .filter(isStale)
      .map((entry) =>
        `Stale baseline entry: ${entry.case} (${entry.requirement}) ${STALE[entry.status]}. ${entry.hint ?? ''}`.trim(),
      ),
  ];
}

export function absentNote({ capabilities }: Results): string | false {
  const severalRoles = new Set(capabilities.map(({ role }) => role)).size > 1;
  const names = capabilities
    .filter(({ status }) => status === 'absent')
    .map(
      ({ role, name, source }) =>
        `${severalRoles ? `${role} ` : ''}${name}${source === 'proposal' ? ' (proposal)' : ''}`,
    );
  return names.length > 0 && `Absent capabilities: ${names.join(', ')}.`;
}

/** All that a reader must know beside the verdict. */
export function caveats(results: Results): string[] {
  const { target, cases, options } = results;
  const flaky = cases.filter(isFlaky).map(({ id }) => id);
  return [
    results.capture !== undefined && 'A capture shows only what happened to occur. It passes no profile.',
    ...(target.notes ?? []).map((note) => `Note: ${note}`),
    target.systems.some(({ builtIn }) => builtIn) && "This run tested the suite's built-in reference, not a product.",
    ...gaps(results),
    absentNote(results),
    options.failOn === 'should' && 'An unmet "should" counts as a failure in this run.',
    flaky.length > 0 && `Flaky, and counted as failed: ${flaky.join(', ')}.`,
    ...baselineNotes(results),
  ].filter((note) => note !== false);
}
