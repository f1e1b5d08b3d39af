import { NRF } from '../../lab/journal.js';
import type { RuleGroup } from './rule.js';

export const WIRE_RULES: RuleGroup = {
  name: 'wire',
  title: 'Every answer of the system is a well-formed HTTP/2 message',
  ifUnseen: 'The system was sent nothing.',
  rules: [
    {
      requirement: 'answer-is-well-formed',
      expected: 'every answer is a well-formed HTTP/2 message',
      inspect: ({ part, exchange }) => (part === 'response' && exchange.from !== NRF ? [] : undefined),
      inspectFailure: ({ failure }) => (failure?.kind === 'malformed' ? [failure.message] : undefined),
    },
  ],
};
