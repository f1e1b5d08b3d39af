const OF_EACH_GUESS = 12;

const ascending = (items, valueFor) =>
  items
    .map((item) => [item, valueFor(item)])
    .sort(([, one], [, other]) => one - other)
    .map(([item]) => item);

/** The cases that caught this mutant before, or its neighbours. */
function earlierCatchers(cases, { name, file, line }, journal) {
  const distance = (entry) => (entry.name === name ? -1 : Math.abs(entry.line - line));
  const near = ascending(
    journal.filter((entry) => entry.file === file),
    distance,
  );
  return [...new Set(near.flatMap(({ by }) => cases.filter(({ id }) => id === by)))];
}

/** The cases that reach code nearby which few others reach. Mutants are numbered in the order of the source. */
function specialists(cases, mutant) {
  const counts = new Map();
  for (const id of cases.flatMap(({ reaches }) => reaches)) counts.set(id, (counts.get(id) ?? 0) + 1);
  const weightOf = (id) => 1 / counts.get(id) / (10 + Math.abs(id - mutant.id)) ** 2;
  return ascending(cases, ({ reaches }) => -reaches.reduce((sum, id) => sum + weightOf(id), 0));
}

/** The cheapest of each area, then the next cheapest. */
function acrossAreas(cases) {
  const cheapFirst = ascending(cases, ({ cost }) => cost);
  const areaOf = ({ id }) => id.split('.')[1];
  return ascending(cheapFirst, (one) => cheapFirst.filter((other) => areaOf(other) === areaOf(one)).indexOf(one));
}

/** The ids of the cases, in the order in which to try them against a mutant. */
export function likeliestFirst(cases, mutant, journal) {
  const guesses = [earlierCatchers(cases, mutant, journal), specialists(cases, mutant)];
  const inTurns = Array.from({ length: OF_EACH_GUESS }, (_, rank) => guesses.flatMap((list) => list[rank] ?? []));
  return [...new Set([...inTurns.flat(), ...acrossAreas(cases)])].map(({ id }) => id);
}
