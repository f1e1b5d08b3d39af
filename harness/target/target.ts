import { dirname, resolve } from 'node:path';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Plmn, Snssai } from '../../sbi/profile.js';
import { UsageError } from '../errors.js';
import { readDocument } from '../files/documents.js';
import { ROLES, type Role } from '../vectors/catalogue.js';
import { type Blame, checkedApiRoot } from './api-root.js';
import type { SigningKey } from './nf-schema.js';
import { type ConsumerTarget, type ProducerTarget, resolveNf, triggerSecrets } from './nf-target.js';
import { TargetFile } from './schema.js';

export interface ScpTarget {
  apiRoot: ApiRoot;
  fqdn?: string;
  nextHop?: { port: number; apiRoot: ApiRoot };
}

export interface LabSettings {
  bind: string;
  advertise: string;
  /** Zero takes any free port. */
  nrfPort: number;
  firstPort?: number;
  nrfFqdn?: string;
  signingKey?: SigningKey;
}

/** A target file or its flags, with every default filled in. */
export interface Target {
  name?: string;
  claims: string[];
  scp?: ScpTarget;
  producer?: ProducerTarget;
  consumer?: ConsumerTarget;
  nrf?: { apiRoot: ApiRoot };
  /** Texts that no report may show. */
  secrets: string[];
  lab: LabSettings;
  plmn: Plmn;
  slices: Snssai[];
  answerMs: number;
  readyMs: number;
  openapi?: string;
  /** How a built-in reference system behaves. The project's own proofs set this. */
  reference?: { style?: string; faults?: string[] };
}

export { type Blame, checkedApiRoot };

const LOOPBACK = '127.0.0.1';

/** The roles that the target has a section for. */
export function rolesIn(target: Partial<Record<Role, unknown>>): Role[] {
  return ROLES.filter((role) => target[role] !== undefined);
}

export function resolveTarget(
  file: TargetFile,
  folder = '.',
  blame: Blame = (_, text) => new UsageError(text),
): Target {
  const key = file.lab?.signingKey;
  const inFolder = (path?: string): string | undefined => path && resolve(folder, path);
  const signingKey = key && { ...key, file: inFolder(key.file), exportTo: inFolder(key.exportTo) };
  return {
    name: file.name,
    claims: file.claims ?? [],
    scp: file.scp && {
      apiRoot: checkedApiRoot(file.scp.url, (message) => blame(['scp', 'url'], message)),
      fqdn: file.scp.fqdn,
      nextHop: file.scp.nextHop && {
        port: file.scp.nextHop.port,
        apiRoot: checkedApiRoot(file.scp.nextHop.apiRoot, (message) => blame(['scp', 'nextHop', 'apiRoot'], message)),
      },
    },
    producer: file.producer && resolveNf('producer', file.producer, folder, blame),
    consumer: file.consumer && resolveNf('consumer', file.consumer, folder, blame),
    nrf: file.nrf && { apiRoot: checkedApiRoot(file.nrf.url, (message) => blame(['nrf', 'url'], message)) },
    secrets: [...new Set([...(file.secrets ?? []), ...triggerSecrets(file.producer, file.consumer)])],
    lab: { bind: LOOPBACK, advertise: LOOPBACK, nrfPort: 0, ...file.lab, signingKey },
    plmn: file.network?.plmn ?? { mcc: '001', mnc: '01' },
    slices: file.network?.slices ?? [{ sst: 1 }],
    answerMs: (file.timeouts?.answerSeconds ?? 8) * 1000,
    readyMs: (file.timeouts?.readySeconds ?? 4) * 1000,
    openapi: inFolder(file.openapi),
  };
}

export function readTarget(path: string): { target: Target; blame: Blame } {
  const document = readDocument(path);
  const blame: Blame = (at, message) => document.error(at, message);
  const file = document.checked(TargetFile);
  if (rolesIn(file).length === 0) {
    throw blame(
      [],
      'the file names no system to test. Add an "scp", "producer", "consumer" or "nrf" section with its "url".',
    );
  }
  return { target: resolveTarget(file, dirname(path), blame), blame };
}
