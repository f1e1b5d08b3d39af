import type { OperationName } from '../../../../mocks/operations.js';
import type { ScpScenario, ScpStep } from '../schema.js';

export interface Crossing {
  send: OperationName;
  receiver: 'udm' | 'smf' | 'consumer';
  inRequest: string[];
  inResponse: string[];
}

/** A scenario in which a header must cross the SCP in both directions. `topic` starts the requirements' ids. */
export function crossing(
  header: string,
  topic: string,
  rule: 'unchanged' | 'equivalent',
  { send, receiver, inRequest, inResponse }: Crossing,
): ScpScenario {
  const headers = { [header]: rule };
  const step: ScpStep = {
    send,
    route: 'api-root',
    headers: { [header]: inRequest },
    answer: { [receiver]: { headers: { [header]: inResponse } } },
    expect: [
      { requirement: `${topic}-crosses-in-requests`, target: { headers } },
      { requirement: `${topic}-crosses-in-responses`, response: { headers } },
    ],
  };
  return { steps: [step] };
}
