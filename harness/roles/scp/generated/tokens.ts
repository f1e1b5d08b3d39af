import fc, { type Arbitrary } from 'fast-check';
import { accessScopes, OPERATION_NAMES, OPERATIONS, type OperationName } from '../../../../mocks/operations.js';
import { serviceNamed } from '../../../../mocks/services.js';
import type { Expectation } from '../../../vectors/match-schema.js';
import type { PeerSpec, ScpScenario, ScpStep } from '../schema.js';

function operationsOf(nfType: string): OperationName[] {
  return OPERATION_NAMES.filter(
    (name) => OPERATIONS[name].scope && serviceNamed(OPERATIONS[name].service).nfType === nfType,
  );
}

const scopesOfType = (nfType: string): string[] => [
  ...new Set(operationsOf(nfType).flatMap((name) => accessScopes(OPERATIONS[name]))),
];
const requirableScopes = (nfType: string): Arbitrary<string[]> =>
  fc.subarray(scopesOfType(nfType).filter((scope) => scope.includes(':')));

function otherScopes(send: OperationName, wished: string[]): { others: string[]; headers: ScpStep['headers'] } {
  const others = wished.filter((scope) => !accessScopes(OPERATIONS[send]).includes(scope));
  return { others, headers: others.length > 0 ? { '3gpp-Sbi-Other-Access-Scopes': [others.join(' ')] } : undefined };
}

/** The model: only the scopes that the producer demands decide. */
function grantOracle(own: string[], others: string[], requires: string[], withholds: string[]): Expectation[] {
  const demanded = own.filter((scope) => !scope.includes(':') || requires.includes(scope));
  const someWithheld = (scopes: string[]): boolean => scopes.some((scope) => withholds.includes(scope));
  const asked: Expectation = {
    requirement: 'token-request-has-required-scopes',
    'nrf.token': { scope: { includes: demanded } },
  };
  if (someWithheld(demanded)) {
    const denied = {
      response: { status: [403], problem: { cause: ['ACCESS_TOKEN_DENIED'] } },
      target: { requestsAfterNrfAnswer: 0 },
    };
    return [
      asked,
      { requirement: 'missing-scope-is-denied', when: { 'nrf.token': { refused: false } }, ...denied },
      { requirement: 'refusal-is-denied', when: { 'nrf.token': { refused: true } }, ...denied },
    ];
  }
  const harmless = someWithheld(own) ? 'unrequired-scope-is-harmless' : 'withheld-other-scope-is-harmless';
  const requirement = someWithheld([...own, ...others]) ? harmless : 'full-grant-is-served';
  return [
    asked,
    {
      requirement,
      when: { 'nrf.token': { granted: { includes: demanded } } },
      response: { status: ['2xx'], from: 'target' },
    },
  ];
}

function grantsAt(peer: 'udm' | 'amf'): Arbitrary<ScpScenario> {
  const nfType = peer.toUpperCase();
  return fc
    .record({
      send: fc.constantFrom(...operationsOf(nfType)),
      wished: fc.subarray(scopesOfType(nfType)),
      requires: requirableScopes(nfType),
      omitsScope: fc.boolean(),
      // Few at a time, or nearly every request would be denied.
      withholds: fc.oneof(fc.subarray(scopesOfType(nfType), { maxLength: 2 }), fc.subarray(scopesOfType(nfType))),
    })
    .map(({ send, wished, requires, withholds, omitsScope }) => {
      const { others, headers } = otherScopes(send, wished);
      const expect = grantOracle(accessScopes(OPERATIONS[send]), others, requires, withholds);
      const producer: PeerSpec = { oauth2: 'required', requires };
      return {
        given: { ...(peer === 'udm' ? { udm: producer } : { amf: producer }), nrf: { withholds, omitsScope } },
        steps: [{ send, headers, expect }],
      };
    });
}

export const grantScenarios: Arbitrary<ScpScenario> = fc.oneof(
  { arbitrary: grantsAt('udm'), weight: 3 },
  { arbitrary: grantsAt('amf'), weight: 1 },
);

const request: Arbitrary<ScpStep> = fc
  .record({
    send: fc.constantFrom(...operationsOf('UDM')),
    from: fc.constantFrom('consumer', 'consumer-2', 'consumer-3'),
    to: fc.constantFrom('udm-a', 'udm-b'),
    wished: fc.subarray(scopesOfType('UDM')),
    withholdsOthers: fc.boolean(),
  })
  .map(({ wished, withholdsOthers, ...step }) => {
    const { others, headers } = otherScopes(step.send, wished);
    const expect: Expectation[] = [
      { requirement: 'token-fits-the-consumer', target: { token: { fits: ['consumer'] } } },
      { requirement: 'token-fits-the-producer', target: { token: { fits: ['audience'] } } },
      { requirement: 'token-fits-the-operation', target: { token: { fits: ['scope'] } } },
    ];
    return { ...step, headers, nrf: withholdsOthers ? { withholds: others } : undefined, expect };
  });

export const sequenceScenarios: Arbitrary<ScpScenario> = fc
  .record({
    steps: fc.array(request, { minLength: 1, maxLength: 8 }),
    requires: requirableScopes('UDM'),
    set: fc.constantFrom('a', 'b'),
  })
  .map(({ steps, requires, set }) => ({
    given: {
      'udm-a': { oauth2: 'required', requires, set: 'a' },
      'udm-b': { oauth2: 'required', requires, set },
      'consumer-2': {},
      'consumer-3': {},
    },
    steps,
  }));
