import type { ApiRoot } from '../../../sbi/api-root.js';
import { answerOf } from '../../vectors/schema.js';
import type { ScpScenario } from './schema.js';

/** Only the last ports ever get a peer that fails, so that the first stay in every SCP's good books. */
const SOUND_PORTS = 4;

function failsIn({ steps }: ScpScenario, peer: string): boolean {
  return steps.some((step) => {
    const { resets, silent, down, http2, status = 200, delayMs = 0, headers = {} } = answerOf(step, peer);
    const asksReduction = /Overload-Reduction-Metric:\s+[1-9]/i.test(Object.values(headers).join());
    return asksReduction || resets || silent || down || http2 || status === 429 || status >= 500 || delayMs >= 1000;
  });
}

/** Takes a port for each peer: of its kind, the one that failed the SCP longest ago. `free` keeps those that are left. */
export function portTaker(
  vector: ScpScenario,
  all: ApiRoot[],
  free: ApiRoot[],
  setbacks: ReadonlyMap<string, number> = new Map(),
): (peer: string) => ApiRoot | undefined {
  return (peer) => {
    const fails = failsIn(vector, peer);
    const isOfOtherKind = (root: ApiRoot): number => Number(all.indexOf(root) < SOUND_PORTS === fails);
    const failedAt = ({ origin }: ApiRoot): number => setbacks.get(origin) ?? 0;
    return free
      .sort(
        (one, other) =>
          isOfOtherKind(one) - isOfOtherKind(other) ||
          failedAt(one) - failedAt(other) ||
          all.indexOf(one) - all.indexOf(other),
      )
      .shift();
  };
}

/** For a case that waits while others are played: the sound ports from the end, which those seldom reach. */
export const seldomUsedFirst = (all: ApiRoot[]): ApiRoot[] => [
  ...all.slice(0, SOUND_PORTS).reverse(),
  ...all.slice(SOUND_PORTS),
];
