import { pathToFileURL } from 'node:url';
import { packagePath } from '../package.js';

export interface StarterAnswers {
  scp: string;
  nrfPort: number;
  firstPort: number;
  advertise: string;
  bind?: string;
  tls: boolean;
  mutual: boolean;
  claims: string[];
}

/** JSON text is YAML too, and needs no thought about quoting. */
const quoted = JSON.stringify;
const unless = (active: unknown): string => (active ? '' : '# ');

/** A commented target file. */
export function starterTarget({
  scp,
  nrfPort,
  firstPort,
  advertise,
  bind,
  tls,
  mutual,
  claims,
}: StarterAnswers): string {
  return `# yaml-language-server: $schema=${pathToFileURL(packagePath('vectors/schemas/target.json'))}
formatVersion: 1
# name: Vendor SCP 1.0        # what reports call it

scp:
  url: ${quoted(scp)}
  # fqdn: scp1.example.org    # the name that its Server headers must have
  # learnsTopology: true      # it routes only to producers that the NRF announced or listed
  # clientCredentials: true   # it demands client credentials assertions

# A claimed capability is binding. The others are probed, and reported as detected or absent.
# "sbi-conform list capabilities" shows them.
claims: ${quoted(claims)}

lab:
  advertise: ${quoted(advertise)}   # where the SCP reaches the mocks
  ${unless(bind)}bind: ${quoted(bind ?? '0.0.0.0')}   # where they listen, if that differs
  nrfPort: ${nrfPort}
  firstPort: ${firstPort}   # the first of the mock NFs' ports

# With no certificate of your own, the lab makes a CA and keeps it beside this file.
${unless(tls)}tls:
${unless(tls)}  mutual: ${mutual}   # whether the mocks demand a client certificate
  # ca: vendor-ca.pem         # trusted for the SCP's certificate; by default the lab's CA
  # certificate: lab.pem      # the lab's own, with its key
  # key: lab-key.pem
  # passphrase: \${LAB_KEY_PASSPHRASE}

# network:
#   plmn: { mcc: '001', mnc: '01' }
#   slices: [{ sst: 1, sd: '000001' }]

# timeouts:
#   answerSeconds: 8
#   readySeconds: 4           # raise it for an SCP that is slow to find its NRF
#   learnSeconds: 10
#   recoverSeconds: 65
`;
}
