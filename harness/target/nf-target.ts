import { type ApiRoot, parseApiRoot } from '../../sbi/api-root.js';
import { suggest, UsageError } from '../errors.js';
import { readDocument } from '../files/documents.js';
import type { Path } from '../files/schema-errors.js';
import { placeholdersIn } from '../lab/placeholders.js';
import { packagePath } from '../package.js';
import { type Blame, checkedApiRoot } from './api-root.js';
import { type Api, ApiFile, type ConsumerSection, type ProducerSection, type Trigger } from './nf-schema.js';

type Section = ProducerSection | ConsumerSection;

/** A section with its ready-made operations filled in. `folder` is where its commands run. */
export type NfTarget<Own extends Section> = Omit<Own, 'api' | 'operations'> &
  Api & { apiRoot: ApiRoot; folder: string };
export type ProducerTarget = NfTarget<ProducerSection>;
export type ConsumerTarget = NfTarget<ConsumerSection>;

const OPERATION_PLACEHOLDERS = ['supi', 'callback', 'nfInstanceId', 'apiRoot', 'mcc', 'mnc'];
const SECRET_NAME = /authorization|cookie|token|secret|key|password/i;

function checkPlaceholders(value: unknown, known: string[], path: Path, blame: Blame): void {
  const unknown = placeholdersIn(JSON.stringify(value)).find((name) => !known.includes(name));
  if (unknown) throw blame(path, `<${unknown}> stands for nothing here. ${suggest(unknown, known)}`);
}

function checkTrigger(trigger: Trigger, path: Path, blame: Blame): void {
  const { http, command, prompt } = trigger;
  if ([http, command, prompt].filter(Boolean).length !== 1) {
    throw blame(path, 'a trigger needs exactly one of "http", "command" and "prompt".');
  }
  if (http && (!parseApiRoot(http.url) || new URL(http.url).username || new URL(http.url).password)) {
    throw blame([...path, 'http', 'url'], 'this must be an http or https URL. Credentials go under "headers".');
  }
  if (command?.length === 1 && / [-<]|[|;&]/.test(command[0] ?? '')) {
    throw blame([...path, 'command'], 'no shell reads a command. Write it as a list, like [./notify, --ue, <supi>].');
  }
  checkPlaceholders(trigger, ['supi'], path, blame);
}

export function resolveNf<Own extends Section>(
  role: 'producer' | 'consumer',
  section: Own,
  folder = '.',
  blame: Blame = (_, text) => new UsageError(text),
): NfTarget<Own> {
  const { api, operations: own, ...rest } = section;
  const readyMade = api && readDocument(packagePath(`vectors/apis/${api}.yaml`)).checked(ApiFile);
  const nfType = section.producerType ?? readyMade?.nfType;
  const consumerType = section.consumerType ?? readyMade?.consumerType;
  const operations = { ...readyMade?.operations, ...own };
  if (!nfType || !consumerType || Object.keys(operations).length === 0) {
    const fix = 'Add "api: udm" (or amf, or smf), or give "producerType", "consumerType" and "operations".';
    throw blame([role], `the suite does not know which operations to use. ${fix}`);
  }
  for (const [name, operation] of Object.entries(operations)) {
    const path = [role, 'operations', name];
    checkPlaceholders(operation, OPERATION_PLACEHOLDERS, path, blame);
    if (name === 'onBehalf' && (role !== 'producer' || !operation.upstreamService)) {
      throw blame(
        path,
        'this is for a producer, and needs "upstreamService", the service at which it then subscribes.',
      );
    }
    if (role !== 'producer') continue;
    if (name !== 'read' && !operation.delete) {
      throw blame(path, 'the suite removes what it creates. Say how, as in "delete: { method: DELETE }".');
    }
    if (name === 'subscribe' && !JSON.stringify(operation).includes('<callback>')) {
      throw blame(path, 'a subscription must name the lab. Put <callback> where its body has the callback URI.');
    }
  }
  for (const [name, trigger] of Object.entries(section.triggers ?? {})) {
    checkTrigger(trigger, [role, 'triggers', name], blame);
  }
  if ('direct' in section && section.direct && section.scpPort) {
    throw blame([role, 'scpPort'], 'a direct consumer uses no SCP. Remove "scpPort" or "direct".');
  }
  if ('direct' in section && section.direct && section.scpPrefix) {
    throw blame([role, 'scpPrefix'], 'a direct consumer uses no SCP. Remove "scpPrefix" or "direct".');
  }
  const apiRoot = checkedApiRoot(section.url, (message) => blame([role, 'url'], message));
  return { ...rest, apiRoot, folder, nfType, consumerType, operations };
}

/** The credentials in the triggers' headers, with and without their scheme. */
export function triggerSecrets(...sections: (Section | undefined)[]): string[] {
  return sections
    .flatMap((section): Trigger[] => Object.values(section?.triggers ?? {}))
    .flatMap(({ http }) => Object.entries(http?.headers ?? {}))
    .filter(([name]) => SECRET_NAME.test(name))
    .flatMap(([, value]) => [value, value.replace(/^\w+ +/, '')]);
}
