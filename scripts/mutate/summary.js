import { SURVIVORS } from './records.js';

const OUTCOMES = {
  Killed: 'caught',
  Survived: 'survived',
  NoCoverage: 'not reached',
  RuntimeError: 'crashed',
  Inconclusive: 'inconclusive',
  Timeout: 'timed out',
};

const isSurvivor = ({ status }) => status === 'Survived' || status === 'NoCoverage';

/** `mutants` have a name and Stryker's status. `listed` are the listed survivors of the files that were mutated. */
export function summaryOf(mutants, listed) {
  const tried = mutants.filter(({ status }) => status in OUTCOMES);
  const count = (status) => tried.filter((mutant) => mutant.status === status).length;
  const survivors = tried.filter(isSurvivor).map(({ name }) => name);
  const unlisted = survivors.filter((name) => !listed.includes(name));
  const apart = tried.filter((mutant) => mutant.status !== 'Killed' && !isSurvivor(mutant));
  const section = (title, lines) => (lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : []);
  const counts = Object.entries(OUTCOMES).map(([status, words]) => `${count(status)} ${words}`);
  const lines = [
    ...section(
      'Neither caught nor passed:',
      apart.map(({ name, status }) => `${name} (${OUTCOMES[status]})`),
    ),
    ...section(
      `No longer survivors. Remove them from ${SURVIVORS}:`,
      listed.filter((name) => !survivors.includes(name)),
    ),
    ...section(`Unlisted survivors. Add a check that catches each, or give ${SURVIVORS} the reason:`, unlisted),
    `${tried.length} mutants: ${counts.join(', ')}.`,
    `Score: ${((100 * count('Killed')) / tried.length).toFixed(1)}%. Unlisted survivors: ${unlisted.length}.`,
  ];
  return { text: lines.join('\n'), passed: count('Killed') > 0 && unlisted.length === 0 };
}
