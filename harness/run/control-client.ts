import { Agent, request } from 'undici';
import { type Calls, CONTROL_VARIABLE } from './control-protocol.js';

// An agent of its own, so that no proxy ever sees the secret address. The lab has its own deadlines.
const dispatcher = new Agent({ headersTimeout: 0, bodyTimeout: 0 });

/** Calls the lab from one of Playwright's processes. */
export async function ask<Name extends keyof Calls>(
  name: Name,
  ...given: Parameters<Calls[Name]>
): Promise<Awaited<ReturnType<Calls[Name]>>> {
  const url = process.env[CONTROL_VARIABLE];
  if (!url)
    throw new Error('No lab is running. Make the Playwright config with conformanceConfig, and keep its reporter.');
  const { statusCode, body } = await request(url + name, {
    dispatcher,
    method: 'POST',
    body: JSON.stringify(given),
  }).catch(() => {
    throw new Error('The lab has stopped, so nothing follows about the system. The output of the run says why.');
  });
  const text = await body.text();
  if (statusCode !== 200) throw new Error(text);
  return JSON.parse(text);
}
