import { Type } from '@sinclair/typebox';
import { SIGNING_ALGORITHMS } from '../../mocks/token-signer.js';
import { flag, integer, listOf, mapOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { headerName } from '../vectors/names.js';

const READY_MADE_APIS = ['udm', 'amf', 'smf'] as const;

const method = (description?: string): ReturnType<typeof oneOf<string>> =>
  oneOf<string>(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'], description);
const line = (description?: string): ReturnType<typeof text> =>
  text(description, { source: '^[\\x20-\\x7e]+$', shape: 'one line of ASCII text' });
const nfType = (description: string): ReturnType<typeof text> =>
  text(description, { source: '^[A-Z0-9_]+$', shape: 'an NF type in capitals, like UDM' });
const json = optional(Type.Unknown({ description: 'JSON, written as YAML. Strings may hold placeholders.' }));

export const uuid = (description: string): ReturnType<typeof text> =>
  text(description, { source: '^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$', shape: 'a UUID' });

const call = {
  method: method(),
  scope: optional(text('The operation-level scope, where the API defines one.')),
  mediaType: optional(line('By default application/json.')),
  body: json,
  binaryPart: optional(
    record(
      {
        contentId: line(),
        mediaType: line(),
        hex: text(undefined, { source: '^([0-9a-fA-F]{2})+$', shape: 'pairs of hex digits' }),
      },
      'Sent beside the JSON body, which makes the request multipart.',
    ),
  ),
  answer: optional(
    record(
      { status: integer(200, 299), body: json },
      'What the lab answers a consumer under test. Without a body, the resource itself.',
    ),
  ),
};

const FollowUp = record({
  ...call,
  path: optional(text('Below the created resource.', { source: '^/[!-~]+$', shape: 'a path like /release' })),
});

const Operation = record({
  ...call,
  path: text('Below the apiRoot.', {
    source: '^/[\\w-]+/v\\d+/[!-~]+$',
    shape: 'a path like /nudm-sdm/v2/<supi>/am-data',
  }),
  wrongMethod: optional(method('A method that the API has, but this resource has not.')),
  update: optional(FollowUp),
  delete: optional(FollowUp),
  takeOver: optional(
    record(FollowUp.properties, 'The request with which another consumer takes the subscription over.'),
  ),
  upstreamService: optional(text('For "onBehalf": the service at which the producer then subscribes, like namf-evts.')),
  implicit: optional(flag('The subscription is part of a context: a UE has one, and it is notified once.')),
  notification: optional(
    record(
      {
        type: line('The value of 3gpp-Sbi-Callback.'),
        uriMember: text('The member with the callback URI.'),
        body: json,
      },
      'What the lab sends a consumer under test.',
    ),
  ),
});

const Operations = record({
  read: optional(Operation),
  create: optional(Operation),
  subscribe: optional(Operation),
  onBehalf: optional(Operation),
});

export const ApiFile = record({ nfType: text(), consumerType: text(), operations: Operations });

const Trigger = record({
  http: optional(
    record({
      url: text(),
      method: optional(method('By default POST.')),
      http2: optional(flag('By default HTTP/1.1 is used.')),
      headers: optional(mapOf(line(), undefined, headerName)),
      body: json,
    }),
  ),
  command: optional(listOf(text(), "A program and its arguments, run in the target file's folder without a shell.")),
  prompt: optional(text('What the person at the terminal must do.')),
  timeoutSeconds: optional(
    Type.Number({ minimum: 0.1, maximum: 600, description: 'By default 10; 300 for a prompt.' }),
  ),
  settleSeconds: optional(
    Type.Number({
      minimum: 0,
      maximum: 60,
      description: "How long the NF needs to take in the lab's answer. By default 0.25.",
    }),
  ),
});

const nf = {
  url: text("The NF's apiRoot."),
  api: optional(oneOf(READY_MADE_APIS, 'Ready-made operations, named after the producer.')),
  producerType: optional(nfType('Needed without "api".')),
  consumerType: optional(nfType('Needed without "api".')),
  operations: optional(Operations),
  subscribers: optional(
    listOf(
      text(undefined, { source: '^imsi-[0-9]{5,15}$', shape: 'a SUPI like imsi-001010000000001' }),
      'Test subscribers that the NF knows. By default each case invents its own.',
    ),
  ),
  nfSetId: optional(text("The NF's own set, in which the members that it announces must lie.")),
  scpPort: optional(integer(1, 65535, 'The port at which the NF expects its SCP, which the lab plays.')),
  scpPrefix: optional(
    text('The deployment prefix that the NF is told that SCP has.', {
      source: '^(/[\\w.~-]+)+$',
      shape: 'a path like /scp',
    }),
  ),
};

export const ProducerSection = record(
  {
    ...nf,
    nfInstanceId: optional(uuid('Its NF instance id, for tokens that name it.')),
    consumerService: optional(text('The service of its consumer that the "request" trigger makes it call.')),
    clientCredentials: optional(flag('Whether consumers send a client credentials assertion (TS 29.500 6.7.5).')),
    defaultNotification: optional(
      text('What the "notifyDefault" trigger makes it send.', {
        source: '^[A-Z0-9_]+(/[A-Z0-9_-]+)?$',
        shape: 'a notification type with any class, like N1_MESSAGES/LPP',
      }),
    ),
    triggers: optional(
      record({
        notify: optional(Trigger),
        request: optional(Trigger),
        notifyDefault: optional(Trigger),
        redirect: optional(Trigger),
      }),
    ),
  },
  'The producer under test.',
);

export const ConsumerSection = record(
  {
    ...nf,
    direct: optional(flag('It uses no SCP: it finds its producers at the mock NRF, and fetches its own tokens there.')),
    triggers: optional(
      record({
        read: optional(Trigger),
        create: optional(Trigger),
        delete: optional(Trigger),
        subscribe: optional(Trigger),
        update: optional(Trigger),
        unsubscribe: optional(Trigger),
        move: optional(Trigger),
        subscribeOnBehalf: optional(Trigger),
        rebind: optional(Trigger),
      }),
    ),
  },
  'The consumer under test.',
);

export const NrfSection = record({ url: text("The NRF's apiRoot.") }, 'The NRF under test.');

export const SigningKey = record(
  {
    file: optional(text('A private key in PEM: EC or RSA. By default each run makes a new one.')),
    algorithm: optional(
      oneOf([...SIGNING_ALGORITHMS], "By default ES256, or what the file's key is for: RS256 with RSA."),
    ),
    create: optional(flag('Makes that file, readable by its owner only, if it does not exist.')),
    exportTo: optional(text('Where to write the public key, for the system to trust.')),
    publish: optional(flag('Offers the public key in the mock NRF, where the reference producer looks for it.')),
    keyId: optional(text('The "kid" of every token.')),
    issuer: optional(uuid('The "iss" of the tokens that a producer under test gets.')),
  },
  'The key with which the lab signs access tokens.',
);

export type Operation = Static<typeof Operation>;
export type Call = Static<typeof FollowUp>;
export type Api = Static<typeof ApiFile>;
export type Trigger = Static<typeof Trigger>;
export type ProducerSection = Static<typeof ProducerSection>;
export type ConsumerSection = Static<typeof ConsumerSection>;
export type SigningKey = Static<typeof SigningKey>;
