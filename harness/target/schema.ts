import { Type } from '@sinclair/typebox';
import { formatVersion, integer, listOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { PinnedIdentities, Tls } from './deployment-schema.js';
import { LabSection } from './lab.js';
import { ConsumerSection, NrfSection, ProducerSection } from './nf-schema.js';
import { ScpSection } from './scp.js';

const seconds = (description: string): ReturnType<typeof Type.Number> =>
  Type.Number({ minimum: 0.1, maximum: 600, description });

const Network = record(
  {
    plmn: optional(
      record({
        mcc: text('The mobile country code.', { source: '^[0-9]{3}$', shape: 'three digits' }),
        mnc: text('The mobile network code.', { source: '^[0-9]{2,3}$', shape: 'two or three digits' }),
      }),
    ),
    slices: optional(
      listOf(
        record({
          sst: integer(0, 255, 'The slice/service type.'),
          sd: optional(text('The slice differentiator.', { source: '^[0-9A-Fa-f]{6}$', shape: 'six hex digits' })),
        }),
      ),
    ),
  },
  'The network that the mock NFs belong to. By default PLMN 001-01 and SST 1.',
);

const Timeouts = record({
  answerSeconds: optional(seconds('How long to wait for an answer. By default 8.')),
  readySeconds: optional(
    seconds(
      'How long the system may take to become ready at the start. By default 4, after up to 12 for its registration.',
    ),
  ),
  learnSeconds: optional(
    seconds('How long an SCP that learns its topology may take to route to a new producer. By default 10.'),
  ),
  recoverSeconds: optional(
    seconds('How long the system may avoid a peer, or its NRF, after a case has made it fail. By default 65.'),
  ),
});

export const TargetFile = record({
  $schema: optional(text()),
  formatVersion,
  name: optional(text('What reports call the system.')),
  claims: optional(listOf(text(), 'Capabilities that the system claims, or "all". A claim is binding.', 0)),
  scp: optional(ScpSection),
  producer: optional(ProducerSection),
  consumer: optional(ConsumerSection),
  nrf: optional(NrfSection),
  secrets: optional(listOf(text(), 'Texts that reports must mask, such as a password in a command.')),
  lab: optional(LabSection),
  tls: optional(Tls),
  identities: optional(PinnedIdentities),
  network: optional(Network),
  timeouts: optional(Timeouts),
  openapi: optional(text("A folder of 3GPP's OpenAPI files, to check whole bodies against.")),
});

export type TargetFile = Static<typeof TargetFile>;
