/** Fixed, so that two nights agree. */
export const DEFAULT_SEED = 29500;
export const DEFAULT_RUNS = 25;
