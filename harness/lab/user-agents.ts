import type { KnownNf } from './recording.js';

/** An NF's User-Agent lines. */
export type UserAgent = (nf: Pick<KnownNf, 'nfType' | 'nfInstanceId'>) => string[];

export const USUAL_AGENT: UserAgent = ({ nfType, nfInstanceId }) => [`${nfType}-${nfInstanceId}`];

/** With a system that refuses the usual form, the lab goes on with another. One case reports the refusal. */
export const USER_AGENTS: UserAgent[] = [USUAL_AGENT, ({ nfType }) => [nfType], () => []];
