import { connect } from 'node:net';
import { resolve } from 'node:path';
import { type ApiRoot, apiRootUri, hostOf, portOf } from '../../../sbi/api-root.js';
import { printable } from '../../../sbi/headers/text.js';
import { suggest, UsageError } from '../../errors.js';
import { MAX_FILE_BYTES } from '../../files/documents.js';
import { readText } from '../../files/text.js';
import type { Lab } from '../../lab/lab.js';
import { filledIn, type Placeholders, placeholdersIn } from '../../lab/placeholders.js';
import type { Command } from '../deployment-schema.js';

const MAX_LOG_CHARACTERS = 256 * 1024;
const QUOTED_LOG_LINES = 5;

/** A system that the suite started. */
export interface Launched {
  apiRoot: ApiRoot;
  /** More addresses that are its own. */
  hosts: string[];
  log: Log;
  stop(): Promise<void>;
}

/** The end of a system's output, and whether the system is still there. */
export class Log {
  ended: string | undefined;
  private notes = '';
  private output = '';

  /** The suite's own notes on the start, then the output. */
  get text(): string {
    return this.notes + this.output;
  }

  /** A sentence for an error message, or nothing. */
  get lastWords(): string {
    const lines = this.output.trimEnd().split('\n').slice(-QUOTED_LOG_LINES).join('\n');
    return lines && ` Its log ends:\n${lines}`;
  }

  says(sign: string): boolean {
    return this.output.includes(sign);
  }

  add(chunk: Buffer | string): void {
    this.output = (this.output + chunk).slice(-MAX_LOG_CHARACTERS);
  }

  note(text: string): void {
    this.notes += `sbi-conform: ${text}\n`;
  }

  warn(text: string): void {
    this.note(text);
    console.error(`warning: ${printable(text)}`);
  }
}

export function labPlaceholders({ nrf, tls, target }: Lab): Placeholders {
  const values = {
    'nrf.apiRoot': apiRootUri(nrf.apiRoot),
    'nrf.host': hostOf(nrf.apiRoot),
    'nrf.port': String(portOf(nrf.apiRoot)),
    'lab.host': target.lab.advertise,
    'lab.ca': tls?.generated?.ca,
    'system.certificate': tls?.generated?.systemCertificate,
    'system.key': tls?.generated?.systemKey,
  };
  return new Map(Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : [])));
}

/** Fills in a setting. Templates are not checked like this, since XML has angle brackets of its own. */
export function filledSetting<Value>(value: Value, known: Placeholders): Value {
  const unknown = placeholdersIn(JSON.stringify(value)).find((name) => !known.has(name));
  if (unknown)
    throw new UsageError(
      `The target uses <${unknown}>, which stands for nothing. ${suggest(unknown, [...known.keys()])}`,
    );
  return filledIn(value, known);
}

export function filledTemplates(
  { files = {} }: Pick<Command, 'files'>,
  folder: string,
  known: Placeholders,
): [name: string, content: string][] {
  return Object.entries(files).map(([name, template]) => [
    name,
    filledIn(readText(resolve(folder, template), MAX_FILE_BYTES), known),
  ]);
}

export function accepts(root: ApiRoot, timeoutMs: number): Promise<boolean> {
  return new Promise((done) => {
    const socket = connect({ host: hostOf(root), port: portOf(root), timeout: timeoutMs });
    const end = (accepted: boolean) => (): void => {
      socket.destroy();
      done(accepted);
    };
    socket.on('connect', end(true)).on('error', end(false)).on('timeout', end(false));
  });
}
