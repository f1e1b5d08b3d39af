import { isIP } from 'node:net';
import { isFqdn } from '../../sbi/api-root.js';
import { integer, optional, record, type Static, text } from '../files/schema-kit.js';
import type { Blame } from './api-root.js';
import { HOST_FROM_BRIDGE } from './deployment-schema.js';
import { checkProfiles, MockNrfSection } from './mock-nrf.js';
import { SigningKey } from './nf-schema.js';

export const LabSection = record(
  {
    nrfPort: optional(integer(1, 65535, 'The port of the mock NRF. The system under test must be set up to use it.')),
    firstPort: optional(
      integer(1, 65500, "The first of the mock NFs' ports. By default a block that follows from nrfPort."),
    ),
    advertise: optional(
      text('The IP address or FQDN at which the system reaches the mocks. By default the bind address.'),
    ),
    bind: optional(text('The address that the mocks listen on. By default the advertised one, or loopback.')),
    nrfFqdn: optional(text('The FQDN by which the system knows the mock NRF. When set, nrfId must carry this name.')),
    signingKey: optional(SigningKey),
    nrf: optional(MockNrfSection),
  },
  'The mock peers.',
);

export interface LabSettings {
  bind: string;
  advertise: string;
  /** Zero takes any free port. */
  nrfPort: number;
  firstPort?: number;
  nrfFqdn?: string;
  signingKey?: SigningKey;
  nrf?: MockNrfSection;
}

const LOOPBACK = '127.0.0.1';
const WILDCARDS = ['0.0.0.0', '::'];

/** An NF profile has no place for "localhost" or for brackets. */
function plainHost(host: string | undefined): string | undefined {
  return host
    ?.trim()
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/^localhost$/i, LOOPBACK);
}

export function resolveLab(section: Static<typeof LabSection> = {}, onBridge: boolean, blame: Blame): LabSettings {
  const [bind, named] = [plainHost(section.bind), plainHost(section.advertise)];
  if (onBridge && !bind) {
    throw blame(
      ['scp', 'container', 'network'],
      "a container on a bridge cannot reach loopback. Set lab.bind to the bridge's address, or to 0.0.0.0.",
    );
  }
  const advertise = named ?? (onBridge ? HOST_FROM_BRIDGE : (bind ?? LOOPBACK));
  if (WILDCARDS.includes(advertise)) {
    throw blame(
      ['lab', named ? 'advertise' : 'bind'],
      `nothing can connect to ${advertise}. Set lab.advertise to the address at which the system reaches this host.`,
    );
  }
  if (!isIP(advertise) && !isFqdn(advertise)) {
    throw blame(
      ['lab', named ? 'advertise' : 'bind'],
      `an NF profile cannot hold "${advertise}". Give an IP address or a fully qualified name, without a scheme or a port.`,
    );
  }
  checkProfiles(section.nrf ?? {}, blame);
  return { nrfPort: 0, ...section, advertise, bind: bind ?? advertise };
}
