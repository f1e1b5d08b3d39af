import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { freePort } from '../support/cli.js';

export const ACTIONS = {
  producer: ['notify', 'request'],
  consumer: ['read', 'create', 'delete', 'subscribe', 'update', 'unsubscribe'],
  nrf: [],
};

export function sectionFor(role, url) {
  const trigger = (action) => [
    action,
    { http: { url: `${url}/operator/${action}/<supi>`, http2: true }, settleSeconds: 0 },
  ];
  return ['nrf', 'scp'].includes(role)
    ? { url }
    : { url, api: 'udm', triggers: Object.fromEntries(ACTIONS[role].map(trigger)) };
}

/** A reference system outside the run, and the content of a target file for it. */
export async function outside(t, role, options = {}) {
  const nrfPort = await freePort();
  const system = await REFERENCES[role].start({ port: 0, nrf: apiRootAt('http', '127.0.0.1', nrfPort), ...options });
  t.after(system.stop);
  const lab = { nrfPort, signingKey: { publish: true } };
  return {
    system,
    file: { [role]: sectionFor(role, system.apiRoot.origin), lab, timeouts: { readySeconds: 0.1, answerSeconds: 1 } },
  };
}
