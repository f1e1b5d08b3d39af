import { serverName } from '../../mocks/peer.js';
import type { JsonObject } from '../../sbi/json.js';
import type { Request } from '../../sbi/message.js';
import type { NfProfile } from '../../sbi/profile.js';
import { emptyResponse } from '../../sbi/responses.js';
import type { Step } from '../vectors/schema.js';
import type { Exchange } from './journal.js';
import { type ScriptedResponse, scriptedAnswer } from './messages.js';
import type { Placeholders } from './placeholders.js';
import type { KnownNf, Surroundings } from './recording.js';
import { type StepRun, scriptAt } from './step-run.js';

export interface MockPeer<OwnStep extends Step = Step> {
  name: string;
  /** `run` is the step that the request belongs to. */
  answer(exchange: Exchange, run: StepRun<OwnStep>): ScriptedResponse | Promise<ScriptedResponse>;
}

/** What a role puts around the system for one case, and how it plays its actions. A returned text says why the case cannot go on. */
export interface CaseSetup<OwnStep extends Step = Step> {
  surroundings: Surroundings;
  /** By the origin that each listens on. */
  peers: Map<string, MockPeer<OwnStep>>;
  /** Registered at the mock NRF while the case lasts. */
  profiles?: NfProfile[];
  /** Identifiers that only this case uses. */
  markers?: string[];
  /** Whether other cases may be played while this one waits. They must not be able to meet its peers. */
  waitsAside?: boolean;
  /** Their values as a step begins. */
  placeholders(soFar: Exchange[]): Placeholders;
  /** The forms in which a step is played, one after another. Each is judged, and the first miss speaks. */
  formsOf?(step: OwnStep): OwnStep[];
  /** What the system has registered at the mock NRF. */
  ownProfile?(): Promise<JsonObject | undefined>;
  begin?(run: StepRun): Promise<string | undefined>;
  act(run: StepRun<OwnStep>): Promise<string | undefined>;
  /** Removes what the case left in the system. */
  end?(run: StepRun<OwnStep>): Promise<void>;
}

/** A peer that answers 204, unless the step says otherwise. */
export function acceptingPeer<OwnStep extends Step>(
  nf: KnownNf,
  labelOf: (request: Request) => string | undefined,
): MockPeer<OwnStep> {
  return {
    name: nf.name,
    answer(exchange, run) {
      exchange.label = labelOf(exchange.request);
      return scriptedAnswer(emptyResponse(204), scriptAt(run, exchange), serverName(nf));
    },
  };
}

/** What is left in the system is no verdict on it, but its owner must know. */
export function warnOfLeftover(what: string, why: string): void {
  process.emitWarning(`${what} could not be deleted: ${why}. Remove it by hand.`, 'Leftover');
}
