import { text } from '../files/schema-kit.js';
import { ROLES } from '../role-names.js';

/** The NF types that a peer may have. Its name starts with one. */
const NF_KINDS = 'udm amf smf ausf pcf udr nef nssf chf bsf smsf lmf nwdaf'.split(' ');

const PEER_KINDS = ['consumer', 'producer', 'scp', 'next-hop', ...NF_KINDS];

/** Members that are named after a peer, like udm or udm-2. */
export function peerNames(...more: string[]): { pattern: string; examples: string[] } {
  const examples = [...PEER_KINDS, ...more];
  return { pattern: `^(${examples.join('|')})(-[a-z0-9]+)*$`, examples };
}

const PEER_NAME = new RegExp(peerNames('target').pattern);

export const isPeerName = (name: string): boolean => PEER_NAME.test(name);

export const headerName = text(undefined, { source: "^[A-Za-z0-9!#$%&'*+.^_`|~-]+$", shape: 'a header name' });

export const scopeName = text(undefined, { source: '^[a-zA-Z0-9_:-]+$', shape: 'a scope like nudm-sdm:am-data:read' });

export const caseId = text('A stable name: role.area.name.', {
  source: `^(${ROLES.join('|')})(\\.[a-z0-9]+(-[a-z0-9]+)*){2}$`,
  shape: 'role.area.name, like scp.tokens.my-case',
});

export const serviceName = text(undefined, { source: '^n[a-z]+-[\\w-]+$', shape: 'a service like nudm-sdm' });
