import { isFqdn } from '../../../sbi/api-root.js';
import { parseVia } from '../../../sbi/headers/index.js';
import { headerValue, type Message } from '../../../sbi/message.js';
import { describeHeader } from '../observation.js';
import type { RuleGroup, SystemMessage } from './rule.js';

function viaEntries(message: Message | undefined): { protocol: string; receivedBy: string }[] {
  const parsed = parseVia((message && headerValue(message, 'via')) ?? '');
  return parsed.ok ? parsed.value : [];
}

/** The entries that the SCP added to a message that it passed on. */
function addedVia({ message, relayOf, part }: SystemMessage): ReturnType<typeof viaEntries> {
  const earlier = viaEntries(relayOf?.[part]).map(({ receivedBy }) => receivedBy);
  // An entry may come twice: a case about loops sends the SCP its own name.
  return viaEntries(message).filter(({ receivedBy }) => {
    const index = earlier.indexOf(receivedBy);
    return index < 0 || earlier.splice(index, 1).length === 0;
  });
}

const viaSeen = ({ message }: SystemMessage): string[] => [`Via is ${describeHeader(message, 'via')}`];
const isScpName = (receivedBy: string): boolean =>
  /^scp-/i.test(receivedBy) && isFqdn(receivedBy.slice(4).replace(/:\d+$/, ''));

export const VIA_RULES: RuleGroup = {
  name: 'via',
  title: 'The SCP adds itself to Via on every request and error that it passes on',
  ifUnseen: 'The SCP passed nothing on.',
  rules: [
    {
      requirement: 'via-on-requests',
      roles: ['scp'],
      expected: 'every forwarded request has a Via entry from the SCP',
      inspect: (sent) =>
        sent.relayOf && sent.part === 'request' ? (addedVia(sent).length > 0 ? [] : viaSeen(sent)) : undefined,
    },
    {
      requirement: 'via-on-errors',
      roles: ['scp'],
      expected: 'every error that is passed on has a Via entry like "2.0 SCP-<its FQDN>"',
      inspect: (sent) => {
        if (!sent.relayOf || sent.part !== 'response' || (sent.exchange.response?.status ?? 0) < 400) return undefined;
        return addedVia(sent).some(({ receivedBy }) => isScpName(receivedBy)) ? [] : viaSeen(sent);
      },
    },
    {
      requirement: 'via-format',
      roles: ['scp'],
      expected: 'the entry that the SCP adds is "2.0 SCP-<its FQDN>" or "HTTP/2.0 SCP-<its FQDN>"',
      inspect: (sent) => {
        const added = sent.relayOf ? addedVia(sent) : [];
        if (added.length === 0) return undefined;
        return added.some(({ protocol, receivedBy }) => /^(HTTP\/)?2\.0$/.test(protocol) && isScpName(receivedBy))
          ? []
          : viaSeen(sent);
      },
    },
  ],
};
