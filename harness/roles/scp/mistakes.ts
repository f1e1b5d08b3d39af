import { apiRootAt } from '../../../sbi/api-root.js';
import { Identities } from '../../lab/identities.js';
import { CLOSED_PORTS, OPEN_PORTS } from '../../lab/ports.js';
import { resolveTarget } from '../../target/target.js';
import { commonMistakes, inSteps, type Mistake, unknownPeer } from '../../vectors/mistakes.js';
import { LIVE_PLACEHOLDERS } from './actions.js';
import { hopPlaceholders } from './hops.js';
import { partiesOf, peerSpecs, peersOf, placeholdersOf } from './peers.js';
import { operationOf, type ScpVector } from './schema.js';
import { producersOf } from './variants.js';

export function* scpMistakes(vector: ScpVector): Generator<Mistake> {
  yield* inSteps(vector.steps, ({ send, path = '' }) =>
    send || /^\/n[a-z]+-[\w-]+\/v\d+\/./.test(path)
      ? []
      : [{ path: [], message: 'a step needs "send", or a "path" like /npcf-am-policy-control/v1/policies. Add one.' }],
  );
  const specs = peerSpecs(vector);
  const down = specs.filter(([, spec]) => spec.down).length;
  const otherNrfs = Number(specs.some(([, spec]) => spec.registered === 'other-nrf'));
  if (down > CLOSED_PORTS || specs.length - down + otherNrfs > OPEN_PORTS)
    yield {
      path: ['given'],
      message: `a case has room for ${OPEN_PORTS} live peers and ${CLOSED_PORTS} that are down.`,
    };
  const producers = producersOf(vector);
  const isPlain = producers.length === 1 && !vector.steps.some((step) => operationOf(step).callback ?? step.together);
  if (!isPlain && vector.vary?.some((kind) => kind !== 'lifetime'))
    yield {
      path: ['vary'],
      message: 'only a case with one producer, and with no notification or overlap, can be varied so.',
    };
  if (vector.vary?.includes('method') && vector.steps.some(({ send }) => !send?.startsWith('nudm-sdm/get-')))
    yield { path: ['vary'], message: 'only a case whose steps each send a GET of nudm-sdm can be varied by method.' };
  const target = resolveTarget({});
  const root = apiRootAt('http', target.lab.advertise, 1);
  const roots = Array(OPEN_PORTS).fill(root);
  const hop = { listensAt: { ...root, prefix: '/any' }, leadsTo: root, fqdn: 'any' };
  const around = peersOf(
    vector,
    new Identities(target.plmn),
    { openRoots: roots, closedRoots: roots, hops: { hop, sepp: hop } },
    target,
  );
  const peers = around.peers.map(({ name }) => name);
  for (const [name, spec] of specs)
    for (const member of ['secondary', 'downBeside'] as const)
      yield* unknownPeer(['given', name, member], spec[member], peers);
  yield* inSteps(vector.steps, function* (step) {
    yield* unknownPeer(['from'], step.from, peers);
    yield* unknownPeer(['to'], step.to, peers);
    for (const list of ['registers', 'deregisters'] as const)
      for (const name of step[list] ?? []) yield* unknownPeer([list], name, peers);
    if (!partiesOf(step, around))
      yield { path: ['send'], message: 'no peer offers this service. Add it to "services".' };
  });
  yield* commonMistakes(vector, {
    peers,
    placeholders: [...placeholdersOf(around, vector).keys(), ...hopPlaceholders(hop).keys(), ...LIVE_PLACEHOLDERS],
  });
}
