// The limits of TS 33.117 4.3.6.4.
const [MAX_DEPTH, MAX_LEAVES] = [32, 16_000];

const partsOf = (value: unknown): unknown[] => (typeof value === 'object' && value ? Object.values(value) : []);
const depthOf = (value: unknown): number =>
  partsOf(value).reduce((most: number, one) => Math.max(most, 1 + depthOf(one)), 0);
const leavesOf = (value: unknown): number => partsOf(value).reduce((sum: number, one) => sum + leavesOf(one), 0) || 1;

export const isTooDeep = (content: unknown): boolean => depthOf(content) > MAX_DEPTH;
export const hasTooManyLeaves = (content: unknown): boolean => leavesOf(content) > MAX_LEAVES;
