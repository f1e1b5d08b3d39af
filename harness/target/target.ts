import { dirname, resolve } from 'node:path';
import { type ApiRoot, hostOf } from '../../sbi/api-root.js';
import type { Plmn, Snssai } from '../../sbi/profile.js';
import { suggest, UsageError } from '../errors.js';
import { readDocument, type SourceDocument } from '../files/documents.js';
import { ROLES, type Role } from '../role-names.js';
import { builtInCatalogue } from '../vectors/catalogue.js';
import { type Blame, checkedApiRoot } from './api-root.js';
import type { PinnedIdentities, Tls } from './deployment-schema.js';
import { expandEnvironment } from './environment.js';
import { type LabSettings, resolveLab } from './lab.js';
import { type ConsumerTarget, type ProducerTarget, resolveNf, triggerSecrets } from './nf-target.js';
import { TargetFile } from './schema.js';
import { resolveScp, type ScpTarget } from './scp.js';

/** A target file or its flags, with every default filled in. */
export interface Target {
  name?: string;
  claims: string[];
  scp?: ScpTarget;
  producer?: ProducerTarget;
  consumer?: ConsumerTarget;
  nrf?: { apiRoot: ApiRoot };
  lab: LabSettings;
  tls?: Tls;
  identities?: PinnedIdentities;
  plmn: Plmn;
  slices: Snssai[];
  answerMs: number;
  readyMs: number;
  /** How long after the lab's start the system may take to register. */
  registerMs: number;
  learnMs: number;
  recoverMs: number;
  /** Where the target file's relative paths start. */
  folder: string;
  /** Texts that no report may show. */
  secrets: string[];
  openapi?: string;
  /** How a built-in reference system behaves. The project's own proofs set this. */
  reference?: { style?: string; faults?: string[] };
}

/** The roles that the target has a section for. */
export function rolesIn(target: Partial<Record<Role, unknown>>): Role[] {
  return ROLES.filter((role) => target[role] !== undefined);
}

/** The hosts that the target gives for its systems. The built-in ones are on the lab's own. */
export function systemHostsOf(target: Target): string[] {
  const hosts = ROLES.flatMap((role) => (target[role] ? hostOf(target[role].apiRoot) : []));
  return hosts.length > 0 ? [hosts, target.scp?.fqdn ?? []].flat() : [target.lab.advertise];
}

export function resolveTarget(
  file: TargetFile,
  folder = '.',
  blame: Blame = (_, text) => new UsageError(text),
): Target {
  const inFolder = (path?: string): string | undefined => path && resolve(folder, path);
  const key = file.lab?.signingKey;
  const signingKey = key && { ...key, file: inFolder(key.file), exportTo: inFolder(key.exportTo) };
  return {
    name: file.name,
    claims: file.claims ?? [],
    scp: file.scp && resolveScp(file.scp, blame),
    producer: file.producer && resolveNf('producer', file.producer, folder, blame),
    consumer: file.consumer && resolveNf('consumer', file.consumer, folder, blame),
    nrf: file.nrf && { apiRoot: checkedApiRoot(file.nrf.url, (message) => blame(['nrf', 'url'], message)) },
    lab: { ...resolveLab(file.lab, file.scp?.container?.network === 'bridge', blame), signingKey },
    tls: file.tls,
    identities: file.identities,
    plmn: file.network?.plmn ?? { mcc: '001', mnc: '01' },
    slices: file.network?.slices ?? [{ sst: 1 }],
    answerMs: (file.timeouts?.answerSeconds ?? 8) * 1000,
    readyMs: (file.timeouts?.readySeconds ?? 4) * 1000,
    registerMs: (file.timeouts?.readySeconds ?? 12) * 1000,
    learnMs: (file.timeouts?.learnSeconds ?? 10) * 1000,
    recoverMs: (file.timeouts?.recoverSeconds ?? 65) * 1000,
    folder,
    secrets: [file.secrets ?? [], file.tls?.passphrase ?? [], triggerSecrets(file.producer, file.consumer)].flat(),
    openapi: inFolder(file.openapi),
  };
}

export function targetIn(document: SourceDocument, folder: string): Target {
  const blame: Blame = (at, message) => document.error(at, message);
  const fromEnvironment = expandEnvironment(document);
  const file = document.checked(TargetFile);
  if (rolesIn(file).length === 0) {
    throw blame(
      [],
      'the file names no system to test. Add an "scp", "producer", "consumer" or "nrf" section with its "url".',
    );
  }
  const claimable = builtInCatalogue().claimable();
  for (const [index, claim] of (file.claims ?? []).entries()) {
    if (!claimable.includes(claim))
      throw blame(['claims', index], `"${claim}" is no capability. ${suggest(claim, claimable)}`);
  }
  const target = resolveTarget(file, folder, blame);
  return { ...target, secrets: [...new Set([...target.secrets, ...fromEnvironment])] };
}

export function readTarget(path: string): Target {
  return targetIn(readDocument(path), dirname(path));
}
