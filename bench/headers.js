// Is the cost of a hostile header linear? A value eight times as long should take about eight times as long.
import { cpus } from 'node:os';
import { inspectHeaders } from '../dist/sbi/headers/index.js';
import { hostileValues } from '../tests/headers/support/hostile.js';

const ROUNDS = 21;
const SMALL_KIB = Number(process.argv[2] ?? 8);
const LARGE_KIB = SMALL_KIB * 8;

function milliseconds({ name, value }) {
  const start = performance.now();
  inspectHeaders([[name, value]], 'request');
  return performance.now() - start;
}

const median = (times) => times.toSorted((one, other) => one - other)[times.length >> 1];
const large = hostileValues(LARGE_KIB * 1024);

const rows = hostileValues(SMALL_KIB * 1024).map((small, index) => {
  // The sizes take turns, so that a busy machine slows both alike.
  const rounds = Array.from({ length: ROUNDS }, () => [milliseconds(small), milliseconds(large[index])]);
  const [short, long] = [0, 1].map((size) => median(rounds.map((round) => round[size])));
  const figures = { [`${SMALL_KIB} KiB, ms`]: short, [`${LARGE_KIB} KiB, ms`]: long, ratio: long / short };
  return [small.shape, Object.fromEntries(Object.entries(figures).map(([title, n]) => [title, Number(n.toFixed(2))]))];
});

console.log(`Node ${process.version}, ${cpus()[0]?.model}; median of ${ROUNDS}. Linear is 8, quadratic is 64.`);
console.table(Object.fromEntries(rows));
