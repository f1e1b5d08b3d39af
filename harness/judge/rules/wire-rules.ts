import { NRF } from '../../lab/journal.js';
import type { MessageRule, RuleGroup } from './rule.js';

/** 60 s, less what timers and the network may shift. */
const LEAST_PING_GAP_MS = 55_000;

export const WIRE_RULES: RuleGroup = {
  name: 'wire',
  title: 'Every answer of the system is a well-formed HTTP/2 message, and its PINGs are rare',
  ifUnseen: 'The system was sent nothing.',
  rules: [
    {
      requirement: 'answer-is-well-formed',
      expected: 'every answer is a well-formed HTTP/2 message',
      inspect: ({ part, exchange }) => (part === 'response' && exchange.from !== NRF ? [] : undefined),
      inspectFailure: ({ failure }) => (failure?.kind === 'malformed' ? [failure.message] : undefined),
    },
    ...(['scp', 'producer', 'consumer'] as const).map(
      (role): MessageRule => ({
        requirement: `${role}-pings-rarely`,
        roles: [role],
        expected: 'PINGs on one connection are at least 60 s apart',
        inspect: ({ part, exchange: { pingGapMs } }) => {
          if (part !== 'request' || pingGapMs === undefined) return undefined;
          return pingGapMs < LEAST_PING_GAP_MS ? [`two PINGs on its connection were ${pingGapMs} ms apart`] : [];
        },
      }),
    ),
  ],
};
