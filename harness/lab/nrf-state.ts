import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Nrf } from '../../mocks/nrf/nrf.js';
import { objectsIn, parseJsonObject } from '../../sbi/json.js';
import { causeOf, UsageError } from '../errors.js';
import { readText } from '../files/text.js';
import { writeWhole } from '../files/write-file.js';
import type { Target } from '../target/target.js';

const KIND = 'sbi-conform mock NRF';
const FORMAT_VERSION = 1;
const MAX_STATE_BYTES = 32 * 2 ** 20;

/** Not beside the target, since `mocks` and `run` may start in different folders, and with no target file. */
function defaultFile({ lab }: Target): string {
  const folder = process.env.XDG_STATE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.local', 'state');
  return join(folder, 'sbi-conform', `nrf-${lab.advertise.replaceAll(':', '_')}-${lab.nrfPort}.json`);
}

/** The system outlives the lab, and trusts a subscription for as long as the NRF granted it. */
export function keepSubscriptions({ subscriptions }: Nrf, target: Target): void {
  const { lab, scp } = target;
  // A system that finds the NRF on a new port, or is started anew, subscribes anew.
  if (!lab.nrfPort || scp?.command || scp?.container) return;
  const file = lab.nrf?.stateFile ? resolve(target.folder, lab.nrf.stateFile) : defaultFile(target);
  if (existsSync(file)) {
    const state = parseJsonObject(readText(file, MAX_STATE_BYTES));
    if (state?.kind !== KIND || state.formatVersion !== FORMAT_VERSION)
      throw new UsageError(
        `${file} does not hold the mock NRF's subscriptions in format ${FORMAT_VERSION}. Remove it, or name another file as lab.nrf.stateFile.`,
      );
    subscriptions.inherit(objectsIn(state.subscriptions));
  }
  let warned = false;
  subscriptions.keeper = (all) => {
    try {
      writeWhole(file, `${JSON.stringify({ kind: KIND, formatVersion: FORMAT_VERSION, subscriptions: all })}\n`);
    } catch (error) {
      const fix = 'The next run will not know them. Name a writable file as lab.nrf.stateFile.';
      if (!warned)
        process.emitWarning(`Cannot keep the subscriptions in ${file}: ${causeOf(error)}. ${fix}`, 'MockNrf');
      warned = true;
    }
  };
}
