import { isIP } from 'node:net';
import { hostOf } from '../../../sbi/api-root.js';
import { quoted } from '../observation.js';
import type { RuleGroup } from './rule.js';
import { forwardingRule } from './scp-request-rules.js';

const isAddress = (origin: string): boolean => URL.canParse(origin) && isIP(hostOf({ origin })) !== 0;

export const SCP_HOP_RULES: RuleGroup = {
  name: 'hops',
  title: 'The SCP opens no tunnel, and with https calls its receivers by name',
  ifUnseen: 'The SCP sent no request.',
  rules: [
    {
      requirement: 'connections-are-hop-by-hop',
      roles: ['scp'],
      expected: 'no request of the SCP is a CONNECT',
      inspect: ({ part, exchange: { request } }) =>
        part === 'request' ? (request.method === 'CONNECT' ? ['the method is CONNECT'] : []) : undefined,
    },
    forwardingRule(
      'https-authority-is-an-fqdn',
      'with https, the authority of every forwarded request is a name',
      ({ request, receiver }) => {
        const origin = receiver?.apiRoot.origin ?? '';
        // Where the lab has only an address, it gives the SCP that address itself.
        if (!origin.startsWith('https:') || isAddress(origin)) return undefined;
        return isAddress(`https://${request.authority}`) ? [`the authority is ${quoted(request.authority)}`] : [];
      },
    ),
  ],
};
