import fc, { type Arbitrary } from 'fast-check';
import type { BindingIndication } from '../../../../sbi/headers/index.js';
import type { Expectation } from '../../../vectors/match-schema.js';
import type { ScpScenario } from '../schema.js';

type Level = BindingIndication['level'];

/** Where a member stands, seen from the bound one. */
type Place = 'bound' | 'instance' | 'set' | 'outside';

interface Member {
  name: `smf-${string}`;
  place: Place;
  down: boolean;
  priority: number;
}

/** Each NF instance has one service set here, so that no reading of "equivalent" changes the answer. */
const AT_LEVEL: Record<Level, Place[]> = {
  'nfservice-instance': ['bound'],
  'nfservice-set': ['bound', 'instance'],
  'nf-instance': ['bound', 'instance'],
  'nf-set': ['bound', 'instance', 'set'],
};

const IDS: Record<Level, string[]> = {
  'nfservice-instance': ['nfservinst', 'nfserviceset', 'nfinst', 'nfset'],
  'nfservice-set': ['nfserviceset', 'nfset'],
  'nf-instance': ['nfinst', 'nfset'],
  'nf-set': ['nfset'],
};

/** The model of TS 29.500 6.12.1: the binding level, then the instance, then the set, and never outside. */
function memberOracle(level: Level, members: Member[]): Expectation[] {
  const live = (...places: Place[]): string[] =>
    members.filter(({ place, down }) => places.includes(place) && !down).map(({ name }) => name);
  const [preferred, outsiders] = [live(...AT_LEVEL[level]), live('outside')];
  const fallback = [live('instance'), live('set')].find((names) => names.length > 0);
  const confined = outsiders.length > 0 ? { avoided: outsiders } : undefined;
  const within: Expectation[] = confined ? [{ requirement: 'reselection-stays-within-the-binding', ...confined }] : [];
  if (live('bound').length > 0) return [{ requirement: 'routing-binding-selects', reached: preferred }];
  if (preferred.length > 0)
    return [{ requirement: 'reselection-keeps-the-binding-level', reached: preferred }, ...within];
  if (fallback) return [{ requirement: 'reselection-follows-the-order', reached: fallback }, ...within];
  const response = { status: [504], problem: { cause: ['TARGET_NF_NOT_REACHABLE'] } };
  return [{ requirement: 'unreachable-gets-504', when: confined, response }, ...within];
}

const other = fc.record({
  place: fc.constantFrom<Place>('set', 'instance', 'outside'),
  down: fc.boolean(),
  priority: fc.integer({ min: 1, max: 9 }),
});

export const memberScenarios: Arbitrary<ScpScenario> = fc
  .record({
    level: fc.constantFrom(...(Object.keys(IDS) as Level[])),
    // Mostly down, since that is when a choice is made.
    down: fc.constantFrom(true, true, true, false),
    separator: fc.constantFrom('; ', ';'),
    others: fc.array(other, { minLength: 1, maxLength: 5, size: 'max' }),
  })
  .map(({ level, down, separator, others }) => {
    const members: Member[] = [
      { name: 'smf-bound', place: 'bound', down, priority: 10 },
      ...others.map((member, index): Member => ({ ...member, name: `smf-${member.place}-${index + 1}` })),
    ];
    const given = members.map(({ name, place, ...spec }) => {
      const grouping = {
        bound: { instance: 'one' },
        instance: { instance: 'one' },
        set: {},
        outside: { set: 'other' },
      }[place];
      return [name, { ...grouping, serviceSet: 'x', ...spec }];
    });
    const binding = [`bl=${level}`, ...IDS[level].map((id) => `${id}=<smf-bound.${id}>`)].join(separator);
    return {
      given: Object.fromEntries(given),
      steps: [
        {
          send: 'nsmf-pdusession/update-sm-context',
          to: 'smf-bound',
          route: 'api-root',
          headers: { '3gpp-Sbi-Routing-Binding': [binding] },
          expect: memberOracle(level, members),
        },
      ],
    };
  });
