import { DISCOVERY_PATH } from '../../mocks/nrf/nrf.js';
import { jsonOf } from '../../sbi/body.js';
import { parseDiscoveryQuery } from '../../sbi/discovery.js';
import { headerValue, isSuccess, pathAndQuery, type Response } from '../../sbi/message.js';
import { type Exchange, NRF, SYSTEM } from '../lab/journal.js';
import type { PlayedStep, Recording } from '../lab/recording.js';
import { type TokenExchange, tokenExchangesIn } from './grants.js';
import { describeAnswer } from './observation.js';

export type Answered = Exchange & { response: Response };

/** One playing of a step, sorted by who received what. */
export interface StepView extends PlayedStep {
  recording: Recording;
  /** What the system sent the mock NFs. */
  delivered: Exchange[];
  /** The delivery whose answer an SCP passed back. Undefined when the system made its own answer. */
  relayed?: Exchange;
  tokenExchanges: TokenExchange[];
  discoveries: Exchange[];
  controlWasDelivered: boolean;
  /** The playings before it. */
  earlier: StepView[];
}

export const isAnswered = (exchange: Exchange | undefined): exchange is Answered => exchange?.response !== undefined;

export function isSameAnswer(original: Response | undefined, passedOn: Response): boolean {
  if (original?.status !== passedOn.status) return false;
  return isSuccess(original.status) || jsonOf(original)?.cause === jsonOf(passedOn)?.cause;
}

/** The attempt whose answer an SCP passed back. Of several with the same error, Server tells which. */
export function sourceOf(answer: Response, attempts: Exchange[]): Exchange | undefined {
  const alike = attempts.filter(({ response }) => isSameAnswer(response, answer));
  const server = headerValue(answer, 'server');
  return alike.findLast(({ response }) => response && headerValue(response, 'server') === server) ?? alike.at(-1);
}

function viewOf(recording: Recording, played: PlayedStep, earlier: StepView[]): StepView {
  const { number, step, intent, exchanges, sent, problem, profile } = played;
  const fromSystem = exchanges.filter(({ from }) => from === SYSTEM);
  const judged = fromSystem.filter(({ control }) => !control);
  const delivered = judged.filter(({ to }) => to !== NRF);
  const answer = recording.surroundings.role === 'scp' ? sent?.response : undefined;
  const isDiscovery = ({ to, request }: Exchange): boolean => {
    const { path, query } = pathAndQuery(request);
    const isForReceiver = (): boolean =>
      !intent.receiver || parseDiscoveryQuery(query)['target-nf-type'] === intent.receiver.nfType;
    return to === NRF && path.endsWith(DISCOVERY_PATH) && isForReceiver();
  };
  return {
    ...{ number, step, intent, exchanges, sent, problem, profile, recording, earlier, delivered },
    relayed: answer && sourceOf(answer, delivered),
    tokenExchanges: tokenExchangesIn(judged),
    discoveries: judged.filter(isDiscovery),
    controlWasDelivered: fromSystem.some(({ control, to }) => control && to !== NRF),
  };
}

export function viewsOf(recording: Recording): StepView[] {
  const views: StepView[] = [];
  for (const played of recording.played) views.push(viewOf(recording, played, [...views]));
  return views;
}

/** The answer to the step's request, and for an SCP where it came from. */
export function describeOutcome({ sent, relayed, delivered, recording }: StepView): string {
  if (!sent?.response) return 'none';
  const answer = describeAnswer(sent.response);
  if (recording.surroundings.role !== 'scp') return answer;
  if (relayed) return `${answer}, passed on from ${relayed.to}`;
  const last = delivered.at(-1);
  return `${answer}, made by the SCP${last?.response ? `, after ${last.to} had answered ${describeAnswer(last.response)}` : ''}`;
}
