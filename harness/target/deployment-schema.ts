import { Type } from '@sinclair/typebox';
import { flag, integer, listOf, mapOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';

/** The name by which a container on a bridge network reaches the lab's host. */
export const HOST_FROM_BRIDGE = 'host.docker.internal';

const anyText = Type.String();
const uuid = (description: string): ReturnType<typeof text> =>
  text(description, { source: '^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$', shape: 'a UUID' });

const launch = {
  env: optional(mapOf(anyText, 'Its environment. Placeholders such as <nrf.apiRoot> are filled in.')),
  files: optional(mapOf(text(), 'For each file that it needs, a template of yours. Placeholders in it are filled in.')),
  ready: optional(
    record(
      {
        log: optional(text('Text that its log has once it is ready.')),
        seconds: optional(integer(1, 3600, 'How long it may take. By default 60.')),
      },
      'It is ready when it speaks HTTP/2 and, if given, its log says so.',
    ),
  ),
};

export const Command = record(
  {
    run: listOf(anyText, 'The program and its arguments. No shell is used. <files> is the folder of its files.'),
    ...launch,
  },
  'A program that the suite starts and stops.',
);

export const Container = record(
  {
    image: text(),
    pull: optional(
      oneOf(
        ['always', 'missing', 'never'],
        'When the image is pulled. By default when it is missing, and a latest that came from a registry is refreshed if it can be.',
      ),
    ),
    port: integer(1, 65535, 'The port that it listens on inside the container.'),
    scheme: optional(oneOf(['http', 'https'], 'By default http.')),
    prefix: optional(text("The SCP's deployment prefix.", { source: '^/', shape: 'a path like /scp' })),
    arguments: optional(listOf(anyText, "In place of the image's own command.")),
    network: optional(oneOf(['host', 'bridge'], 'By default host. With bridge, set lab.bind too.')),
    ...launch,
  },
  'An image that the suite starts and removes.',
);

const pem = (what: string): ReturnType<typeof text> => text(`${what}: the path of a PEM file, or PEM text.`);

export const Tls = record(
  {
    ca: optional(pem("The CA certificates that the system's certificate must chain to. By default the lab's CA")),
    certificate: optional(pem("The lab's certificate, as server and as client. By default one from the lab's CA")),
    key: optional(pem('Its private key')),
    passphrase: optional(text("The key's passphrase.")),
    folder: optional(text('Where the generated CA is kept. By default lab-certificates beside this file.')),
    systemInstanceId: optional(uuid("The NF instance id in the system's generated certificate. By default a new one.")),
    mocks: optional(flag('Whether the mocks serve https. By default true.')),
    mutual: optional(flag('Whether the mocks demand a client certificate. By default false.')),
    verify: optional(flag("Whether the system's certificates are verified. By default true.")),
  },
  'TLS between the lab and the system.',
);

const PinnedNf = optional(record({ instanceId: uuid('Its NF instance id.'), setId: optional(text('Its NF set id.')) }));

export const PinnedIdentities = record(
  {
    supi: optional(text(undefined, { source: '^imsi-[0-9]{5,15}$', shape: 'a SUPI like imsi-001010000000001' })),
    consumer: PinnedNf,
    udm: PinnedNf,
    smf: PinnedNf,
    amf: PinnedNf,
  },
  'Fixed identities, for an SCP that is provisioned by hand. Cases that need other ones do not apply.',
);

export type Command = Static<typeof Command>;
export type Container = Static<typeof Container>;
export type Tls = Static<typeof Tls>;
export type PinnedIdentities = Static<typeof PinnedIdentities>;
