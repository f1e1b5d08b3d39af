import { operationPath } from '../../../mocks/operations.js';
import type { Assumption } from '../../vectors/match-schema.js';
import { answerOf } from '../../vectors/schema.js';
import type { Variant } from '../role.js';
import { kindOf, peerSpecs } from './peers.js';
import { operationOf, type PeerSpec, routeOf, type ScpAnswer, type ScpStep, type ScpVector } from './schema.js';

/** An SCP with a safety margin caches no token that is shorter than it. The last rung still fits a default run. */
const LONGER_SECONDS = [12, 27];

/** How one variant departs from its vector. */
interface Change {
  name: string;
  needs?: string[];
  producer?: PeerSpec;
  /** A member of the producer's set, which the SCP tries first. */
  first?: PeerSpec;
  /** One that it tries after that. */
  second?: PeerSpec;
  step(step: ScpStep): Partial<ScpStep>;
  /** Without this, the SCP has made a choice that leaves nothing to judge. */
  assume?: Assumption;
}

type Route = NonNullable<ScpStep['route']> | 'binding';

const ROUTES: Record<Route, string> = {
  instance: 'routed by NF instance',
  set: 'routed by NF set',
  type: 'routed by NF type',
  'api-root': 'routed by Target-apiRoot',
  binding: 'routed by Target-apiRoot and Routing-Binding',
};

function routed(route: Route, to: string, { headers }: ScpStep): Partial<ScpStep> {
  if (route !== 'binding') return { route, to };
  const bound = {
    '3gpp-Sbi-Routing-Binding': [`bl=nf-set; nfset=<${to}.nfset>`],
    '3gpp-Sbi-Discovery-target-nf-set-id': [`<${to}.nfset>`],
  };
  return { route: 'api-root', to, headers: { ...headers, ...bound } };
}

const answering = (peer: string, answer: ScpAnswer, step: ScpStep): Partial<ScpStep> => ({
  answer: { ...step.answer, [peer]: { ...Object(step.answer?.[peer]), ...answer } },
});

const pathOf = (step: ScpStep): string => operationPath(operationOf(step), `<supi-${step.ue ?? 1}>`);

/** A UDM's operations beside GET. */
const METHODS: Record<string, Partial<ScpStep>> = {
  PUT: { send: 'nudm-uecm/register-amf' },
  POST: { send: 'nudm-sdm/subscribe' },
  PATCH: {
    send: undefined,
    method: 'PATCH',
    path: '/nudm-uecm/v1/<supi>/registrations/amf-3gpp-access',
    body: {
      mediaType: 'application/merge-patch+json',
      json: { guami: { plmnId: { mcc: '001', mnc: '01' }, amfId: '010041' }, purgeFlag: true },
    },
  },
  DELETE: { send: 'nudm-sdm/unsubscribe' },
};

/** Answers that an SCP passes back. The 500 comes last, since an SCP may shun the producer after it. */
function statusChanges(producer: string): Change[] {
  const answered = (status: number, answer: (step: ScpStep) => ScpAnswer): Change => ({
    name: `When the answer is ${status}`,
    step: (step) => answering(producer, { status, ...answer(step) }, step),
    assume: { response: { status: [status], from: producer } },
  });
  return [
    answered(307, (step) => ({
      headers: { ...answerOf(step, producer).headers, Location: [`<${producer}.apiRoot>${pathOf(step)}-moved`] },
      body: 'none',
    })),
    answered(404, () => ({})),
    answered(500, () => ({ cause: 'SYSTEM_FAILURE' })),
  ];
}

function redirectTo(producer: string, step: ScpStep): ScpAnswer {
  const path = pathOf(step) + (step.query ? `?${step.query}` : '');
  const headers = {
    Location: [`<${producer}.apiRoot>${path}`],
    '3gpp-Sbi-Target-Nf-Id': [`nfinst=<${producer}.nfinst>`],
  };
  return { status: 307, headers, body: 'none' };
}

/** `producer` and `first` are the peers' names. */
function changesOf(producer: string, first: string): Record<string, Change[]> {
  const onRoutes = (routes: Route[], name: string, change: Omit<Change, 'name'>): Change[] =>
    routes.map((route) => ({
      ...change,
      name: `${name}, ${ROUTES[route]}`,
      step: (step) => ({ ...routed(route, change.first ? first : producer, step), ...change.step(step) }),
    }));
  const arrives: Assumption = { [producer]: { requests: { atLeast: 1 } } };
  const challenged = { response: { status: [401], from: 'target' } };
  const reselected: Assumption = { not: { response: { status: ['5xx'], from: 'scp' } } };
  const failing = (name: string, route: Route, answer: ScpAnswer): Change[] =>
    onRoutes([route], name, {
      needs: ['reselection'],
      first: {},
      step: (step) => answering(first, answer, step),
      assume: arrives,
    });
  return {
    route: (Object.keys(ROUTES) as Route[]).map((route) => ({
      name: `When ${ROUTES[route]}`,
      needs: route === 'type' ? ['delegated-discovery'] : [],
      step: (step) => routed(route, producer, step),
    })),
    challenge: [
      ...onRoutes(['instance', 'api-root'], 'After a 401 to a request without a token', {
        needs: ['delegated-authorization'],
        producer: { oauth2: 'undeclared' },
        step: () => ({}),
        assume: { not: { ...challenged, 'nrf.token': { requests: 0 } } },
      }),
      ...onRoutes(['instance'], "After a 401 to the SCP's token", {
        needs: ['delegated-authorization'],
        producer: { oauth2: 'required' },
        step: (step) => answering(producer, { rejects: 'first-token' }, step),
        assume: { not: challenged },
      }),
    ],
    reselection: onRoutes(['binding', 'set'], 'After a reselection', {
      needs: ['reselection'],
      first: { down: true },
      step: () => ({}),
      assume: reselected,
    }),
    // These two demand no token, so that an SCP may come to need one only for the third.
    'third-target': onRoutes(['binding'], 'After two reselections', {
      needs: ['reselection'],
      first: { down: true, oauth2: 'off' },
      second: { down: true, oauth2: 'off' },
      step: () => ({}),
      assume: reselected,
    }),
    method: Object.entries(METHODS).map(([method, request]) => ({ name: `As a ${method}`, step: () => request })),
    status: statusChanges(producer),
    redirect: onRoutes(['api-root', 'instance'], 'After a redirect', {
      first: {},
      step: (step) => answering(first, redirectTo(producer, step), step),
      assume: arrives,
    }),
    failure: [
      ...failing('After a reset stream', 'binding', { resets: true }),
      ...failing('After a 503', 'set', { status: 503, cause: 'NF_CONGESTION', headers: {}, body: undefined }),
    ],
  };
}

export const producersOf = (vector: ScpVector): [name: string, spec: PeerSpec][] =>
  peerSpecs(vector).filter(([name]) => kindOf(name) !== 'consumer');

function withLifetime(vector: ScpVector, seconds: number): ScpVector {
  const lifetimes = Object.keys(vector.given?.nrf ?? {}).filter((name) => name.endsWith('Seconds'));
  const nrf = { ...vector.given?.nrf, ...Object.fromEntries(lifetimes.map((name) => [name, seconds])) };
  return { ...vector, given: { ...vector.given, nrf } };
}

/** The vector in the other situations that its `vary` names. */
export function variantsOf(vector: ScpVector): { variants: Variant<ScpVector>[]; fallbacks: ScpVector[] } {
  const { vary = [], steps } = vector;
  const [name = '', spec] = producersOf(vector)[0] ?? [];
  const first = `${kindOf(name)}-tried-first`;
  const isPlain = (change: Change): boolean => steps.every((step) => change.name === `When ${ROUTES[routeOf(step)]}`);
  const changes = vary.flatMap((kind) => changesOf(name, first)[kind] ?? []).filter((change) => !isPlain(change));
  const variants = changes.map((change): Variant<ScpVector> => {
    const given = {
      ...vector.given,
      [name]: { ...spec, ...change.producer },
      ...(change.first && { [first]: { ...spec, priority: 1, prefix: '/tried-first', ...change.first } }),
      ...(change.second && { [`${kindOf(name)}-tried-second`]: { ...spec, priority: 2, ...change.second } }),
    };
    const varied = steps.map((step) => ({
      ...step,
      ...change.step(step),
      assume: [change.assume ?? [], step.assume ?? []].flat(),
    }));
    const tidy = varied.map(({ assume, ...step }) => (assume.length > 0 ? { ...step, assume } : step));
    return { name: change.name, needs: change.needs ?? [], vector: { ...vector, given, steps: tidy } };
  });
  const fallbacks = vary.includes('lifetime') ? LONGER_SECONDS.map((seconds) => withLifetime(vector, seconds)) : [];
  return { variants, fallbacks };
}
