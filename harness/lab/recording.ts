import type { Peer } from '../../mocks/peer.js';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { JsonObject } from '../../sbi/json.js';
import type { Role } from '../role-names.js';
import type { Step } from '../vectors/schema.js';
import type { Exchange } from './journal.js';

/** What is known of an NF beyond its messages. Its apiRoot is where its requests arrive. */
export type KnownNf = Pick<Peer, 'name' | 'nfType' | 'nfInstanceId' | 'nfSetId' | 'apiRoot'> &
  Partial<Peer> & { isProxy?: boolean };

/** Who is around the system. */
export interface Surroundings {
  role: Role;
  nfs: KnownNf[];
  /** What the target says of the system: its deployment prefix, its name and its NF set. */
  prefix?: string;
  fqdn?: string;
  nfSetId?: string;
  nrfFqdn?: string;
  /** The SCP that the lab plays for an NF. */
  scp?: ApiRoot;
}

/** What a step meant to do, which its request need not show. */
export interface Intent {
  sender?: KnownNf;
  receiver?: KnownNf;
  /** `api` ends the API URI, as in /nudm-sdm/v2. `scopes` are the service's, then the operation's. */
  operation?: { method: string; api: string; scopes: string[] };
  /** The path below the receiver's apiRoot. */
  path?: string;
}

/** One playing of a step. */
export interface PlayedStep {
  number: number;
  /** With its placeholders filled in. */
  step: Step;
  intent: Intent;
  exchanges: Exchange[];
  /** The step's own request to the system. */
  sent?: Exchange;
  /** The system's own at the mock NRF, in a step that asks about it. */
  profile?: { before?: JsonObject; after?: JsonObject };
  /** Why it could not be played to its end. */
  problem?: string;
}

/** All that the judge knows of a case. */
export interface Recording {
  surroundings: Surroundings;
  played: PlayedStep[];
  exchanges: Exchange[];
  overflowed: boolean;
  /** Why the lab did not play every step. */
  stopped?: string;
  nrfWasDown?: boolean;
  peerWasDown?: boolean;
  /** The system may rightly have taken the case's NFs for those of an earlier case, which had the same ports. */
  mayBeStale?: boolean;
  /** Whether a subscriber acknowledged that the case's NFs had deregistered. */
  toldOfDeparture: boolean;
}
