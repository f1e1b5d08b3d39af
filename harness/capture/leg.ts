import type { Call } from './call.js';
import type { Instance } from './profiles.js';
import type { Shape } from './shape.js';

/** A call, with its place among the others. */
export interface Leg extends Call {
  shape: Shape;
  /** The instances that were known at its server's address when it was sent. */
  instances: Instance[];
  /** The request that a proxy passed on as this one. */
  origin?: Leg;
  /** The requests that its server passed it on as. */
  attempts: Leg[];
  /** It differs from its origin in more than headers. */
  isAltered?: boolean;
  /** It is one of several that cannot be told apart, on their way into a proxy or out of it. */
  isUnsureIn?: boolean;
  isUnsureOut?: boolean;
  /** For a request to the NRF that relays none: the requests at proxies that may have caused it. */
  waiting?: Leg[];
  /** The requests to the NRF that it may have caused. */
  errands: Leg[];
  /** Set once its request has been judged with the one that caused it. */
  isSenderJudged?: boolean;
}
