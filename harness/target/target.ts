import { dirname, resolve } from 'node:path';
import { hostOf } from '../../sbi/api-root.js';
import type { Plmn, Snssai } from '../../sbi/profile.js';
import type { PinnedIdentities, Tls } from '../deployment/schema.js';
import { UsageError } from '../errors.js';
import { readDocument } from '../files/documents.js';
import type { Blame } from './address.js';
import { expandEnvironment } from './environment.js';
import { type LabSettings, resolveLab } from './lab.js';
import { TargetFile } from './schema.js';
import { resolveScp, type ScpTarget } from './scp.js';

/** A target file or its flags, with every default filled in. */
export interface Target {
  name?: string;
  claims: string[];
  scp?: ScpTarget;
  lab: LabSettings;
  plmn: Plmn;
  slices: Snssai[];
  answerMs: number;
  readyMs: number;
  learnMs: number;
  tls?: Tls;
  identities?: PinnedIdentities;
  /** Where the target file's relative paths start. */
  folder: string;
  secrets: string[];
  openapi?: string;
  /** How a built-in reference system behaves. The project's own proofs set this. */
  reference?: { style?: string; faults?: string[] };
}

export { type Blame, checkedApiRoot } from './address.js';

export function resolveTarget(
  file: TargetFile,
  folder = '.',
  blame: Blame = (_, text) => new UsageError(text),
): Target {
  return {
    name: file.name,
    claims: file.claims ?? [],
    scp: file.scp && resolveScp(file.scp, blame),
    lab: resolveLab(file.lab, file.scp?.container?.network === 'bridge', blame),
    tls: file.tls,
    identities: file.identities,
    folder,
    secrets: [],
    learnMs: (file.timeouts?.learnSeconds ?? 10) * 1000,
    plmn: file.network?.plmn ?? { mcc: '001', mnc: '01' },
    slices: file.network?.slices ?? [{ sst: 1 }],
    answerMs: (file.timeouts?.answerSeconds ?? 8) * 1000,
    readyMs: (file.timeouts?.readySeconds ?? 4) * 1000,
    openapi: file.openapi && resolve(folder, file.openapi),
  };
}

export function readTarget(path: string): { target: Target; blame: Blame } {
  const document = readDocument(path);
  const blame: Blame = (at, message) => document.error(at, message);
  const secrets = expandEnvironment(document);
  const file = document.checked(TargetFile);
  if (!file.scp) throw blame([], 'the file names no system to test. Add an "scp" section with its "url".');
  return { target: { ...resolveTarget(file, dirname(path), blame), secrets }, blame };
}

/** The hosts that the target gives for its systems. */
export function systemHostsOf({ scp }: Target): string[] {
  return scp ? [hostOf(scp.apiRoot), scp.fqdn ?? []].flat() : ['127.0.0.1'];
}
