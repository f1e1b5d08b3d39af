/** The most that one side of one check may miss by chance. With 50 checks a run stays below one in a million. */
const CHANCE = 1e-8;

/** In per cent. */
export interface Share {
  atLeast?: number;
  atMost?: number;
}

/** The lowest count that so many independent tries, each with this probability, do not make too unlikely. */
function fewest(tries: number, probability: number): number {
  if (probability === 1) return tries;
  let [logWays, atMostSoMany] = [0, 0];
  for (let count = 0; count < tries; count++) {
    atMostSoMany += Math.exp(logWays + (tries - count) * Math.log1p(-probability)) * probability ** count;
    if (atMostSoMany > CHANCE) return count;
    logWays += Math.log((tries - count) / (count + 1));
  }
  return tries;
}

/** The counts that fit a share, for a system that decides each try at random. One that keeps a tally strays less. */
export function countsFor({ atLeast = 0, atMost = 100 }: Share, tries: number): [fewest: number, most: number] {
  return [fewest(tries, atLeast / 100), tries - fewest(tries, 1 - atMost / 100)];
}
