import { DISCOVERY_PATH } from '../../mocks/nrf/nrf.js';
import { OPERATIONS, type Operation } from '../../mocks/operations.js';
import { parseDiscoveryQuery } from '../../sbi/discovery.js';
import { parseJsonObject } from '../../sbi/json.js';
import { isSuccess, pathAndQuery, type Response } from '../../sbi/message.js';
import { type Exchange, NRF, SYSTEM } from '../lab/journal.js';
import { type Cast, partiesOf, type StepParties } from '../scp/cast.js';
import type { Step, Vector } from '../vectors/schema.js';
import { type TokenExchange, tokenExchangesIn } from './grants.js';

/** All that the judge knows of a case. */
export interface Recording {
  /** With its placeholders filled in. */
  vector: Vector;
  cast: Cast;
  exchanges: Exchange[];
  overflowed: boolean;
  /** Why the lab could not play every step. */
  stopped?: string;
  /** Whether the SCP acknowledged the notifications that the case's NFs had deregistered. */
  toldOfDeparture: boolean;
  scpFqdn?: string;
  nrfFqdn?: string;
}

/** One answered step of a recording, sorted by who received what. */
export interface StepView {
  recording: Recording;
  operation: Operation;
  parties: StepParties;
  sent: Exchange;
  response: Response;
  /** What the system sent on to the mock NFs. */
  delivered: Exchange[];
  /** The delivery whose answer the system passed back. Undefined when the system made its own answer. */
  relayed?: Exchange;
  tokenExchanges: TokenExchange[];
  discoveries: Exchange[];
  controlWasDelivered: boolean;
}

export function isSameAnswer(original: Response | undefined, passedOn: Response): boolean {
  if (original?.status !== passedOn.status) return false;
  return isSuccess(original.status) || parseJsonObject(original.body)?.cause === parseJsonObject(passedOn.body)?.cause;
}

export function viewOfStep(recording: Recording, step: Step, sent: Exchange, response: Response): StepView {
  const parties = partiesOf(step, recording.cast) as StepParties;
  const fromSystem = recording.exchanges.filter((exchange) => exchange.step === sent.step && exchange.from === SYSTEM);
  const judged = fromSystem.filter(({ control }) => !control);
  const delivered = judged.filter(({ to }) => to !== NRF);
  const isDiscovery = ({ to, request }: Exchange): boolean => {
    const { path, query } = pathAndQuery(request);
    return (
      to === NRF && path === DISCOVERY_PATH && parseDiscoveryQuery(query)['target-nf-type'] === parties.receiver.nfType
    );
  };
  return {
    recording,
    operation: OPERATIONS[step.send],
    parties,
    sent,
    response,
    delivered,
    relayed: delivered.findLast((exchange) => isSameAnswer(exchange.response, response)),
    tokenExchanges: tokenExchangesIn(judged),
    discoveries: judged.filter(isDiscovery),
    controlWasDelivered: fromSystem.some(({ control, to }) => control && to !== NRF),
  };
}
