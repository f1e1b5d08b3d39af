import { dropHeader, type Fault, hasCause, only, restate, setHeader } from '../../fault-kit.js';

const RESPONSE_INFO = '3gpp-sbi-response-info';

export const ERROR_FAULTS = {
  'nrf-failure-is-500': {
    summary: 'Answers 500 when the NRF fails.',
    ownError: only(hasCause('NF_DISCOVERY_ERROR'), restate(500, 'SYSTEM_FAILURE')),
  },
  'missing-information-is-500': {
    summary: 'Answers 500 when a request lacks what a token request needs.',
    ownError: only(hasCause('MISSING_ACCESS_TOKEN_INFO'), restate(500, 'SYSTEM_FAILURE')),
  },
  'passes-on-nrf-429': { summary: "Passes on the NRF's 429." },
  'nrf-4xx-is-502': { summary: "Answers 502 to the NRF's 4xx." },
  'unreachable-nrf-blames-target': {
    summary: 'Blames the target when the NRF is unreachable.',
    ownError: only(hasCause('NRF_NOT_REACHABLE'), restate(504, 'TARGET_NF_NOT_REACHABLE')),
  },
  'server-errors-become-502': {
    summary: "Turns a producer's 5xx into a 502.",
    toSender: only(({ status }) => status >= 500, restate(502)),
  },
  'signs-relayed-errors': {
    summary: "Puts its own name in the Server header of a producer's error.",
    toSender: setHeader('server', 'SCP-scp.sbi-conform.test'),
  },
  'drops-response-info': {
    summary: 'Removes Response-Info.',
    toSender: dropHeader(RESPONSE_INFO),
    ownError: dropHeader(RESPONSE_INFO),
  },
  'always-says-retransmitted': {
    summary: 'Says request-retransmitted=true on every answer that it passes on.',
    toSender: setHeader(RESPONSE_INFO, 'request-retransmitted=true'),
  },
  'retries-despite-no-retry': { summary: 'Tries another producer after no-retry=true.' },
  'ignores-retry-info': { summary: 'Retries although the request says no-retries.' },
} satisfies Record<string, Fault>;
