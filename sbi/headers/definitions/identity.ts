import {
  BLANKS,
  digits,
  hex,
  INSTANCE_PARAMETER,
  LOOSE_SEMICOLON,
  quoted,
  SEMICOLON,
  SPACE,
  tokenField,
  tokenParameter,
} from '../syntax/common.js';
import { described, field, keyword, oneOf, optional, type Pattern, run, separated } from '../syntax/pattern.js';
import {
  type Definition,
  type Parameter,
  parametersOf,
  present,
  single,
  textOf,
  writeParameters,
} from './definition.js';

export interface ProducerId {
  nfinst: string;
  nfservinst?: string;
  nfset?: string;
  nfserviceset?: string;
}

const PRODUCER_DETAILS = ['nfservinst', 'nfset', 'nfserviceset'] as const;

export const producerId: Definition<ProducerId> = single<ProducerId>({
  pattern: [INSTANCE_PARAMETER, PRODUCER_DETAILS.map((name) => optional(LOOSE_SEMICOLON, tokenParameter(name)))],
  read: (fields) => ({ nfinst: textOf(fields, 'nfinst'), ...present(fields, ...PRODUCER_DETAILS) }),
  write: (id) => writeParameters((['nfinst', ...PRODUCER_DETAILS] as const).map((name) => [name, id[name]])),
});

export const targetNfId: Definition<Pick<ProducerId, 'nfinst' | 'nfservinst'>> = single({
  pattern: [INSTANCE_PARAMETER, optional(SEMICOLON, tokenParameter('nfservinst'))],
  read: (fields) => ({ nfinst: textOf(fields, 'nfinst'), ...present(fields, 'nfservinst') }),
  write: ({ nfinst, nfservinst }) => writeParameters(Object.entries({ nfinst, nfservinst })),
});

export const targetNfGroupId: Definition<string> = single({
  pattern: ['nfgid=', quoted(tokenField('nfgid'))],
  read: (fields) => textOf(fields, 'nfgid'),
  write: (id) => `nfgid="${id}"`,
});

export interface AlternateChf {
  nfinst: string;
  role: 'primary' | 'secondary';
}

export const alternateChfId: Definition<AlternateChf> = single({
  pattern: [INSTANCE_PARAMETER, SEMICOLON, keyword('role', 'primary', 'secondary')],
  read: (fields) => ({ nfinst: textOf(fields, 'nfinst'), role: textOf(fields, 'role') as AlternateChf['role'] }),
  write: ({ nfinst, role }) => `nfinst=${nfinst}; ${role}`,
});

export interface OriginatingNetwork {
  mcc: string;
  mnc: string;
  nid?: string;
  /** The SCP or SEPP that inserted the header from its configuration. */
  source?: { type: 'scp' | 'sepp'; fqdn: string };
}

const SOURCE_NAME: Pattern = field('fqdn', described('an FQDN', run(/[a-z\d.-]/i, 4)));

export const originatingNetworkId: Definition<OriginatingNetwork> = single<OriginatingNetwork>({
  pattern: [
    [field('mcc', digits(3)), '-', field('mnc', digits(2, 3)), optional('-', field('nid', hex(11)))],
    optional(SEMICOLON, 'src:', SPACE, keyword('src', 'SCP', 'SEPP'), '-', SOURCE_NAME),
  ],
  read(fields) {
    const network = { mcc: textOf(fields, 'mcc'), mnc: textOf(fields, 'mnc'), ...present(fields, 'nid') };
    const type = textOf(fields, 'src');
    return type === 'scp' || type === 'sepp' ? { ...network, source: { type, fqdn: textOf(fields, 'fqdn') } } : network;
  },
  write({ mcc, mnc, nid, source }) {
    const network = nid ? `${mcc}-${mnc}-${nid}` : `${mcc}-${mnc}`;
    return source ? `${network}; src: ${source.type.toUpperCase()}-${source.fqdn}` : network;
  },
});

const PEER_TYPES = ['src', 'dst'].flatMap((end) => ['inst', 'servinst', 'scp', 'sepp', 'fqdn'].map((id) => end + id));
const PEER: Pattern = tokenParameter(...PEER_TYPES);

export const nfPeerInfo: Definition<Parameter[]> = single<Parameter[]>({
  pattern: separated(PEER, SEMICOLON),
  dispute: {
    pattern: separated(oneOf(PEER, ['dstfqdn=', BLANKS, tokenField('dstfqdn')]), SEMICOLON),
    reason: 'example 2 of 5.2.3.2.21 has a space after dstfqdn=',
  },
  read: parametersOf,
  write: (peers) => writeParameters(peers),
});
