import fc, { type Arbitrary } from 'fast-check';
import type { OperationName } from '../../../../mocks/operations.js';
import type { Expectation } from '../../../vectors/match-schema.js';
import type { PeerSpec, ScpScenario, ScpStep } from '../schema.js';

const MAX_STREAMS = 12;
const CORRELATION = '3gpp-Sbi-Correlation-Info';
const BINDING = '3gpp-Sbi-Binding';
const OPERATIONS: OperationName[] = ['nudm-sdm/get-am-data', 'nudm-uecm/register-amf', 'nudm-sdm/get-smf-select-data'];
const SCOPES = ['nudm-sdm:am-data:read', 'nudm-uecm:amf-registration:write', 'nudm-sdm:smf-select-data:read'];

const turn = fc.nat(MAX_STREAMS);

const stream = fc.record({
  send: fc.constantFrom(...OPERATIONS),
  from: fc.constantFrom('consumer', 'consumer-2', 'consumer-3'),
  to: fc.constantFrom('udm-a', 'udm-b'),
  route: fc.constantFrom('instance' as const, 'api-root' as const, 'set' as const),
  connection: fc.integer({ min: 1, max: 3 }),
  nrfTurn: turn,
  answerTurn: turn,
  isMarked: fc.constantFrom(true, true, true, false),
});

/** Each stream has a subscriber of its own, so whatever is swapped shows. */
function overlapping(producer: PeerSpec, expectAt: (producer: string) => Expectation[]): Arbitrary<ScpScenario> {
  return fc.array(stream, { minLength: 2, maxLength: MAX_STREAMS }).map((streams) => ({
    given: {
      'udm-a': { ...producer, set: 'a' },
      'udm-b': { ...producer, set: 'b' },
      'consumer-2': {},
      'consumer-3': {},
    },
    steps: streams.map(({ nrfTurn, answerTurn, isMarked, ...step }, index): ScpStep => {
      const supi = `<supi-${index + 1}>`;
      const marks = (nf: string): ScpStep['headers'] =>
        isMarked
          ? {
              [CORRELATION]: [supi],
              [BINDING]: [`bl=nfservice-instance; nfservinst=for-${supi}; nfinst=<${nf}.nfinst>`],
            }
          : undefined;
      const body = step.send === 'nudm-uecm/register-amf' ? undefined : { json: { servedFor: supi } };
      return {
        ...step,
        ue: index + 1,
        together: index > 0,
        headers: marks(step.from),
        nrf: { turn: nrfTurn },
        answer: { turn: answerTurn, headers: marks(step.to), body },
        expect: expectAt(step.to),
      };
    }),
  }));
}

export const overlapScenarios = overlapping({}, (to) => [
  { requirement: 'selects-within-the-named-set', reached: [to] },
  { requirement: 'request-crosses-unchanged', target: { right: ['method', 'body'] } },
  { requirement: 'response-crosses-unchanged', response: { from: 'target', body: 'unchanged' } },
]);

export const overlappingTokenScenarios = overlapping({ oauth2: 'required', requires: SCOPES }, () => [
  { requirement: 'token-fits-the-consumer', target: { token: { fits: ['consumer'] } } },
  { requirement: 'token-fits-the-producer', target: { token: { fits: ['audience'] } } },
  { requirement: 'token-fits-the-operation', target: { token: { fits: ['scope'] } } },
  { requirement: 'full-grant-is-served', response: { status: ['2xx'], from: 'target' } },
]);
