import { createPrivateKey, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import type { SecureClientSessionOptions, SecureServerOptions } from 'node:http2';
import { isIP } from 'node:net';
import { join, resolve } from 'node:path';
import { certificatesIn } from '../../mocks/assertion.js';
import type { Credential } from '../../mocks/certificates.js';
import { DEFAULT_NRF_FQDN } from '../../mocks/nrf/nrf.js';
import { causeOf, UsageError } from '../errors.js';
import { MAX_FILE_BYTES } from '../files/documents.js';
import { readText } from '../files/text.js';
import type { Tls } from '../target/deployment-schema.js';
import { systemHostsOf, type Target } from '../target/target.js';
import { nrfInstanceId, STAND_IN_FQDN, servesHttpsAtAnAddress } from './nrf-identity.js';

const DEFAULT_CERTIFICATE_FOLDER = 'lab-certificates';

const MOCK_NF_TYPES = ['AMF', 'NRF', 'SCP', 'SMF', 'UDM'];

/** Whom a certificate is for. */
interface Subject {
  hosts: string[];
  nfTypes: string[];
  nfInstanceId?: string;
}

type Subjects = Record<'lab' | 'system', Subject>;

export interface LabTls {
  /** Undefined when the mocks serve clear text. */
  server?: SecureServerOptions;
  client: SecureClientSessionOptions;
  /** The lab's own CA, and what it issued for the system. Undefined when the user gave a certificate. */
  generated?: { folder: string; ca: string; systemCertificate: string; systemKey: string };
  /** What a mock NF signs its assertions with. */
  credentialOf(nfInstanceId: string, nfType: string): Promise<Credential>;
}

export function readPem(setting: string, value: string, folder = '.'): string {
  const pem = value.includes('-----BEGIN')
    ? value.replaceAll('\\n', '\n')
    : readText(resolve(folder, value), MAX_FILE_BYTES);
  if (!pem.includes('-----BEGIN'))
    throw new UsageError(`${setting} is not PEM. Convert it, for example with "openssl x509 -inform der".`);
  return pem;
}

export function checkedCredential(certificate: string, key: string, passphrase?: string): Credential {
  let plainKey: string;
  try {
    plainKey = createPrivateKey({ key, passphrase }).export({ type: 'pkcs8', format: 'pem' }).toString();
  } catch {
    throw new UsageError('The TLS key cannot be read. Check that it is a private key in PEM, and its passphrase.');
  }
  const matches = (): boolean => certificatesIn(certificate)[0]?.checkPrivateKey(createPrivateKey(plainKey)) ?? false;
  try {
    if (matches()) return { certificate, key: plainKey };
  } catch {
    throw new UsageError('The TLS certificate cannot be read. Check that it is whole.');
  }
  throw new UsageError(
    "The TLS key does not belong to the certificate. In a chain, put the key's own certificate first.",
  );
}

/** The credential of that name in the folder, made anew when it is missing or no longer fits. */
async function kept(
  folder: string,
  name: string,
  fits: (certificate: string) => boolean,
  make: () => Promise<Credential>,
): Promise<Credential> {
  const [certificateFile, keyFile] = [join(folder, `${name}.pem`), join(folder, `${name}-key.pem`)];
  if (existsSync(certificateFile)) {
    const found = checkedCredential(readPem(certificateFile, certificateFile), readPem(keyFile, keyFile));
    if (fits(found.certificate)) return found;
  }
  const made = await make();
  try {
    if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*-key.pem\n');
    writeFileSync(keyFile, made.key, { mode: 0o600 });
    writeFileSync(certificateFile, made.certificate);
  } catch (error) {
    throw new UsageError(
      `Cannot keep the lab's certificates in ${folder}: ${causeOf(error)}. Choose another tls.folder.`,
    );
  }
  return made;
}

async function generatedCredentials(
  folder: string,
  subjects: Subjects,
): Promise<Pick<LabTls, 'generated' | 'credentialOf'> & { own: Credential }> {
  const { createAuthority, isCurrent, issueCertificate } = await import('../../mocks/certificates.js');
  const authority = await kept(folder, 'ca', () => true, createAuthority);
  const issue = (name: string, { hosts, nfTypes, nfInstanceId = randomUUID() }: Subject): Promise<Credential> =>
    issueCertificate(authority, name, [...hosts, `urn:uuid:${nfInstanceId}`], nfTypes);
  const fitsSystem = (pem: string): boolean => {
    const { hosts, nfTypes, nfInstanceId = '' } = subjects.system;
    const [[leaf], [ca]] = [certificatesIn(pem), certificatesIn(authority.certificate)];
    return (
      !!leaf &&
      !!ca &&
      leaf.verify(ca.publicKey) &&
      isCurrent(pem, nfTypes) &&
      !!leaf.subjectAltName?.includes(`urn:uuid:${nfInstanceId}`) &&
      hosts.every((host) => (isIP(host) ? leaf.checkIP(host) : leaf.checkHost(host)))
    );
  };
  const system = await kept(folder, 'system', fitsSystem, () => issue('system under test', subjects.system));
  return {
    own: await issue('sbi-conform lab', subjects.lab),
    generated: { folder, ca: authority.certificate, systemCertificate: system.certificate, systemKey: system.key },
    credentialOf: (nfInstanceId, nfType) => issue(nfInstanceId, { hosts: [], nfTypes: [nfType], nfInstanceId }),
  };
}

/** The lab's side of TLS: the user's certificates, or those of a CA that lasts from run to run. */
async function prepareTls(settings: Tls, folder: string, subjects: Subjects): Promise<LabTls> {
  const { certificate, key, passphrase, verify = true, mutual = false, mocks = true } = settings;
  if (!certificate !== !key)
    throw new UsageError('tls.certificate and tls.key go together. Give both, or neither for generated ones.');
  const users =
    certificate &&
    key &&
    checkedCredential(readPem('tls.certificate', certificate, folder), readPem('tls.key', key, folder), passphrase);
  const { own, ...rest } = users
    ? { own: users, credentialOf: async () => users, generated: undefined }
    : await generatedCredentials(resolve(folder, settings.folder ?? DEFAULT_CERTIFICATE_FOLDER), subjects);
  const ca = settings.ca ? readPem('tls.ca', settings.ca, folder) : rest.generated?.ca;
  const common = { ca, cert: own.certificate, key: own.key, rejectUnauthorized: verify };
  return { ...rest, client: common, server: mocks ? { ...common, requestCert: mutual } : undefined };
}

export async function tlsOf(target: Target): Promise<LabTls | undefined> {
  // Assertions need certificates even where the links are in clear text.
  const settings =
    target.tls ?? (target.scp?.clientCredentials || target.producer?.clientCredentials ? { mocks: false } : undefined);
  const { advertise, nrfFqdn = isIP(advertise) ? DEFAULT_NRF_FQDN : advertise } = target.lab;
  const { scp, producer, consumer, nrf } = target;
  const nfTypes = [scp && 'SCP', producer?.nfType, consumer?.consumerType, nrf && 'NRF'].filter(
    (type) => type !== undefined,
  );
  const standIn = servesHttpsAtAnAddress(target) ? [STAND_IN_FQDN] : [];
  return (
    settings &&
    prepareTls(settings, target.folder, {
      lab: {
        hosts: [advertise, nrfFqdn, ...standIn],
        nfTypes: MOCK_NF_TYPES,
        nfInstanceId: nrfInstanceId(target),
      },
      system: {
        hosts: systemHostsOf(target),
        nfTypes: nfTypes.length > 0 ? nfTypes : ['SCP'],
        nfInstanceId: target.tls?.systemInstanceId?.toLowerCase(),
      },
    })
  );
}
