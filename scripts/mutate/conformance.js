import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The first is the main one. Each of the others is there for the code that no earlier one reaches. */
export const STYLES = {
  full: { claims: ['all'], choices: { slicesTokens: true } },
  intersecting: { claims: ['member-service'], areas: /\.(tokens|token-cache|partial-grants|binding|member-service)\./ },
  minimal: { claims: ['member-service'], areas: /\.(content|routing|binding|correlation)\./ },
};

const GENERATED_RUNS = 5;
const LONGEST_WAIT_SECONDS = 30;
/** The reference SCP is ready at once, and in these styles it shuns nobody. */
const TIMEOUTS = { readySeconds: 0.3, recoverSeconds: 0.1 };
/** Cases that wait start after so many others, since most mutants are caught by then. */
const BEFORE_WAITING = 12;
const MAX_INCONCLUSIVE = 12;
/** The reference SCP resets a stream so when its code throws. */
const CRASH = /NGHTTP2_INTERNAL_ERROR/;

/** From the copy in the working folder, and only when needed: a mutant of a constant must be on before its file loads. */
const load = (path) => import(pathToFileURL(join(process.cwd(), 'dist/harness', path)));

/** Gives `use` a new lab around a new reference SCP, and the cases of a default run. */
export async function withLab(style, use) {
  const [{ makePlan }, { RoleRun }, { resolveTarget }] = await Promise.all(
    ['run/plan.js', 'run/role-run.js', 'target/target.js'].map(load),
  );
  const { claims, choices, areas = /./ } = STYLES[style];
  const target = { ...resolveTarget({ timeouts: TIMEOUTS }), reference: { style, choices } };
  const plan = makePlan(target, { role: 'scp', claims, runs: GENERATED_RUNS, shrinkMs: 0 });
  const lab = await RoleRun.open('scp', plan);
  try {
    return await use(
      lab,
      plan.cases.filter(({ id, waits = 0 }) => areas.test(id) && waits <= LONGEST_WAIT_SECONDS),
    );
  } finally {
    await lab.close();
  }
}

/** The first unmet check of a case's result or of the checks on every message, in words. */
export async function missAfter(lab, result) {
  const missIn = ({ id, checks }) => {
    const check = checks.find(({ met }) => !met);
    return check && `${id} ${check.requirement}: ${check.observed}`;
  };
  return missIn(result) ?? (await lab.audited()).map(missIn).find(Boolean);
}

/** Plays cases until a check is unmet or the SCP has crashed. */
export async function tryCases(lab, cases) {
  const inconclusive = [];
  let found;
  const play = async (one) => {
    const result = await lab.run(one);
    if (found) return;
    const miss = await missAfter(lab, result);
    const detail = miss ?? `${one.id}: ${result.reason}`;
    if (CRASH.test(detail)) found ??= { verdict: 'crashed', by: one.id, detail };
    else if (miss) found ??= { verdict: 'caught', by: one.id, detail };
    else if (result.verdict === 'inconclusive') inconclusive.push({ verdict: 'inconclusive', detail });
  };
  const playInTurn = async (some) => {
    for (const one of some) if (!found && inconclusive.length < MAX_INCONCLUSIVE) await play(one);
  };
  const prompt = cases.filter(({ waits }) => !waits);
  await playInTurn(prompt.slice(0, BEFORE_WAITING));
  const waiting = Promise.all(cases.filter(({ waits }) => waits).map((one) => playInTurn([one])));
  await Promise.all([playInTurn(prompt.slice(BEFORE_WAITING)), waiting]);
  return found ?? inconclusive[0] ?? { verdict: 'survived' };
}
