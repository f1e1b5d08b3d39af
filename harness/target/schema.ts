import { Type } from '@sinclair/typebox';
import { formatVersion, integer, listOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { ConsumerSection, NrfSection, ProducerSection, SigningKey } from './nf-schema.js';

const port = (description: string): ReturnType<typeof integer> => integer(1, 65535, description);
const seconds = (description: string): ReturnType<typeof Type.Number> =>
  Type.Number({ minimum: 0.1, maximum: 600, description });

const Scp = record(
  {
    url: text("The SCP's apiRoot, with its deployment prefix if it has one."),
    fqdn: optional(text('The name that the SCP gives itself. When set, its Server headers must carry this name.')),
    nextHop: optional(
      record(
        {
          port: port('The port of the mock next-hop SCP.'),
          apiRoot: text('An apiRoot that the SCP routes through the next hop. Nothing contacts it.'),
        },
        'Where the SCP is set up to route through another SCP. Without it, the cases about a next hop do not apply.',
      ),
    ),
  },
  'The SCP under test.',
);

const Lab = record(
  {
    nrfPort: optional(port('The port of the mock NRF. The system under test must be set up to use it.')),
    firstPort: optional(port("The first of the mock NFs' ports. By default a block that follows from nrfPort.")),
    nrfFqdn: optional(text('The FQDN by which the system knows the mock NRF. When set, nrfId must carry this name.')),
    signingKey: optional(SigningKey),
  },
  'The mock peers.',
);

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
  readySeconds: optional(seconds('How long the system may take to become ready at the start. By default 4.')),
});

export const TargetFile = record({
  $schema: optional(text()),
  formatVersion,
  name: optional(text('What reports call the system.')),
  claims: optional(listOf(text(), 'Capabilities that the system claims, or "all". A claim is binding.', 0)),
  scp: optional(Scp),
  producer: optional(ProducerSection),
  consumer: optional(ConsumerSection),
  nrf: optional(NrfSection),
  secrets: optional(listOf(text(), 'Texts that reports must mask, such as a password in a command.')),
  lab: optional(Lab),
  network: optional(Network),
  timeouts: optional(Timeouts),
  openapi: optional(text("A folder of 3GPP's OpenAPI files, to check whole bodies against.")),
});

export type TargetFile = Static<typeof TargetFile>;
