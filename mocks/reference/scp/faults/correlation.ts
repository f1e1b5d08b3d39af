import { CORRELATION } from '../../../../sbi/headers/index.js';
import type { Request } from '../../../../sbi/message.js';
import {
  bothWays,
  dropHeader,
  editHeader,
  editLines,
  type Fault,
  hasHeader,
  isAtPath,
  keepHeader,
  only,
  setHeader,
} from '../../fault-kit.js';

const drop = dropHeader(CORRELATION);
const KNOWN_TYPE = /^(imsi|impi|suci|nai|gci|gli|impu|msisdn|extid|imei|imeisv|mac|eui)-/;

export const CORRELATION_FAULTS = {
  'drops-correlation': { summary: 'Removes the correlation header from what it passes on.', ...bothWays(drop) },
  'drops-correlation-on-errors': {
    summary: 'Removes it from errors.',
    toSender: only(({ status }) => status >= 400, drop),
  },
  'drops-correlation-on-notifications': {
    summary: 'Removes it from notifications.',
    toTarget: only<Request>(hasHeader('3gpp-sbi-callback'), drop),
  },
  'drops-correlation-on-discovery': { summary: 'Does not copy it to the discovery request.', toNrf: drop },
  'drops-correlation-on-reselection': {
    summary: 'Does not copy it to a reselected NF.',
    toTarget: only((_, { attempt }) => attempt, drop),
  },
  'lower-cases-correlation': {
    summary: 'Lower-cases it.',
    ...bothWays(editHeader(CORRELATION, (line) => line.toLowerCase())),
  },
  'decodes-correlation': {
    summary: 'Percent-decodes a colon in it.',
    ...bothWays(editHeader(CORRELATION, (line) => line.replaceAll('%3A', ':'))),
  },
  'first-correlation-id-only': {
    summary: 'Keeps the first identifier.',
    ...bothWays(editHeader(CORRELATION, (line) => line.split(';')[0] ?? '')),
  },
  'drops-extension-correlation': {
    summary: 'Removes it when it has an extension type.',
    ...bothWays(editLines(CORRELATION, (lines) => lines.filter((line) => KNOWN_TYPE.test(line)))),
  },
  'truncates-long-correlation': {
    summary: 'Cuts it at 128 characters. Only a generated case finds this.',
    ...bothWays(editHeader(CORRELATION, (line) => line.slice(0, 128))),
  },
  'response-takes-request-correlation': {
    summary: "Replaces the response's correlation header with the request's.",
    toSender: keepHeader(CORRELATION),
  },
  'no-correlation-echo': { summary: 'Never echoes it on its own errors.', ownError: drop },
  'error-invents-correlation': {
    summary: "Puts another subscriber's identifier on its errors.",
    ownError: setHeader(CORRELATION, 'imsi-001019999999999'),
  },
  'drops-correlation-from-delete': {
    summary: 'Removes it from a DELETE.',
    toTarget: only<Request>(({ method }) => method === 'DELETE', drop),
  },
  'drops-correlation-from-redirects': {
    summary: 'Removes it from a redirect that it passes back.',
    toSender: only(({ status }) => status === 307, drop),
  },
  'drops-correlation-on-third-attempt': {
    summary: 'Copies it to one reselected NF, and to no further one.',
    toTarget: only((_, { attempt = 0 }) => attempt > 1, drop),
  },
  'drops-correlation-on-consumer-discovery': {
    summary: 'Does not copy it to the discovery request for a default notification.',
    toNrf: only(isAtPath('notification-type='), drop),
  },
} satisfies Record<string, Fault>;
