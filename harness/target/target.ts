import { dirname, resolve } from 'node:path';
import { type ApiRoot, parseApiRoot } from '../../sbi/api-root.js';
import type { Plmn, Snssai } from '../../sbi/profile.js';
import { UsageError } from '../errors.js';
import { readDocument } from '../files/documents.js';
import type { Path } from '../files/schema-errors.js';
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
}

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
  openapi?: string;
  /** How a built-in reference system behaves. The project's own proofs set this. */
  reference?: { style?: string; faults?: string[] };
}

/** Makes the error for a wrong setting, with the file and line where there is one. */
export type Blame = (path: Path, message: string) => UsageError;

const LOOPBACK = '127.0.0.1';

export function checkedApiRoot(
  url: string,
  fail: (message: string) => Error = (text) => new UsageError(text),
): ApiRoot {
  const root = parseApiRoot(url.trim());
  if (!root) throw fail(`"${url}" is not an http or https URL. Write it like http://127.0.0.1:7777.`);
  const { username, search, hash } = new URL(url.trim());
  if (username || search || hash) throw fail('An apiRoot has no user name, query or fragment. Remove that part.');
  return root;
}

export function resolveTarget(
  file: TargetFile,
  folder = '.',
  blame: Blame = (_, text) => new UsageError(text),
): Target {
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
    lab: { bind: LOOPBACK, advertise: LOOPBACK, nrfPort: 0, ...file.lab },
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
  const file = document.checked(TargetFile);
  if (!file.scp) throw blame([], 'the file names no system to test. Add an "scp" section with its "url".');
  return { target: resolveTarget(file, dirname(path), blame), blame };
}
