import { countsFor, type Share } from '../vectors/share.js';
import { type Observation, observe } from './observation.js';

function inWords({ atLeast = 0, atMost = 100 }: Share): string {
  if (atLeast === atMost) return `${atLeast}%`;
  return atLeast === 0 ? `at most ${atMost}%` : atMost === 100 ? `at least ${atLeast}%` : `${atLeast} to ${atMost}%`;
}

/** Judges in how many playings of a step a match held. `playings` has what was seen in each. */
export function observeShare(share: Share, playings: Observation[][]): Observation {
  const unseen = playings.map((found) => found.find(({ outcome }) => outcome === 'moot'));
  if (unseen[0] && unseen.every(Boolean)) return unseen[0];
  const holds = (found: Observation[]): boolean => found.every(({ outcome }) => outcome === 'met');
  const [count, tries] = [playings.filter(holds).length, playings.length];
  const [fewest, most] = countsFor(share, tries);
  const telling = playings.findLast((found) => holds(found) === count >= fewest) ?? playings[0] ?? [];
  const what = [...new Set(telling.map(({ expected }) => expected))].join(' and ');
  return observe(
    count >= fewest && count <= most,
    `in ${inWords(share)} of the tries, which chance makes ${fewest} to ${most} of ${tries}: ${what}`,
    `it held in ${count} of ${tries} tries`,
    telling.find(({ evidence }) => evidence)?.evidence,
  );
}
