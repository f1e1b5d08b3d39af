import type { Role } from '../harness/role-names.js';
import type { Shard } from '../harness/run/shards.js';
import type { TargetFlags } from './target-flags.js';

export interface RunFlags extends TargetFlags {
  claim?: string[];
  role?: Role;
  grep?: string;
  exclude?: string[];
  long?: boolean;
  profile?: string;
  vectors?: string[];
  seed: number;
  runs: number;
  out: string;
  html: boolean;
  verbose?: boolean;
  failOn: 'shall' | 'should';
  baseline?: string;
  updateBaseline?: boolean;
  retries: number;
  shard?: Shard;
}
