import fc, { type Arbitrary } from 'fast-check';
import type { ScpScenario } from '../schema.js';
import { crossing } from './crossing.js';

const HOME = '5gc.mnc001.mcc001';

const uuid = fc.uuid({ version: 4 });
const maybe = <Value>(value: Arbitrary<Value>): Arbitrary<Value | undefined> =>
  fc.option(value, { nil: undefined, freq: 2 });

/** The level and the ids that it needs, with some of those that it allows. */
const entities: Arbitrary<string[]> = fc
  .record({
    level: fc.constantFrom('nf-set', 'nf-instance', 'nfservice-set', 'nfservice-instance'),
    instance: uuid,
    label: fc.stringMatching(/^[a-z0-9]{1,8}$/),
    namesSet: fc.boolean(),
  })
  .map(({ level, instance, label, namesSet }) => [
    `bl=${level}`,
    ...(level === 'nfservice-instance' ? [`nfservinst=${label}`] : []),
    ...(level === 'nfservice-set' ? [`nfserviceset=set${label}.snnsmf-pdusession.nfi${instance}.${HOME}`] : []),
    ...(level.endsWith('instance') ? [`nfinst=${instance}`] : []),
    ...(level === 'nf-set' || namesSet ? [`nfset=set${label}.smfset.${HOME}`] : []),
  ]);

const recoveryTime = fc
  .date({ min: new Date('2020-01-01'), max: new Date('2026-01-01'), noInvalidDate: true })
  .map((date) => `recoverytime="${date.toUTCString()}"`);

/** Only a consumer's indications have a scope, a notification receiver or a callback prefix. */
function indication(byConsumer: boolean): Arbitrary<string> {
  const ifConsumer = (value: Arbitrary<string>): Arbitrary<string | undefined> =>
    byConsumer ? maybe(value) : fc.constant(undefined);
  return fc
    .tuple(
      entities,
      maybe(uuid.map((id) => `backupnf=${id}`)),
      ifConsumer(fc.constantFrom('scope=callback', 'scope=subscription-events', 'scope=callback; scope=other-service')),
      maybe(recoveryTime),
      ifConsumer(fc.nat(99).map((number) => `nr=http://consumer.example.org/notify#${number}`)),
      maybe(uuid.map((id) => `group=true; groupid=${id}`)),
      ifConsumer(fc.stringMatching(/^\/[a-z0-9]{1,6}$/).map((prefix) => `callback-uri-prefix="${prefix}"`)),
    )
    .map((parts) => parts.flat().filter(Boolean).join('; '));
}

const bindingLines: Arbitrary<string[]> = fc.array(
  fc.array(indication(true), { minLength: 1, maxLength: 2 }).map((list) => list.join(', ')),
  { minLength: 1, maxLength: 3 },
);

export const bindingScenarios: Arbitrary<ScpScenario> = fc
  .tuple(bindingLines, indication(false), fc.boolean())
  .map(([consumers, producers, notifies]) =>
    crossing(
      '3gpp-Sbi-Binding',
      'binding',
      'equivalent',
      notifies
        ? { send: 'nsmf-pdusession/notify-status', receiver: 'consumer', inRequest: [producers], inResponse: consumers }
        : { send: 'nsmf-pdusession/update-sm-context', receiver: 'smf', inRequest: consumers, inResponse: [producers] },
    ),
  );
