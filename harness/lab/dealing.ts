import type { Peer } from '../../mocks/peer.js';

/** What the lab knows of a request that it made a consumer send. The attempts of one firing of a trigger share one. */
export interface KnownCall {
  /** It goes straight to the producer, with no SCP. */
  direct: boolean;
  /** Behind an SCP, the consumer has been seen to discover its producers itself. */
  selects?: boolean;
  firedAt: number;
  /** `instanceIds` are those that it registered at the mock NRF. */
  consumer: { nfType: string; instanceIds: string[] };
  /** Left out where the operation is about no UE. */
  supi?: string;
  /** The service's, then the operation's. */
  scopes: string[];
  /** Below the producer's apiRoot. */
  path: string;
  /** It acts on a resource that was created before, so the consumer knows the producer. */
  isFollowUp: boolean;
  /** The member of its body that holds a callback URI. */
  uriMember?: string;
}

/** What an exchange with a consumer under test is about. */
export interface Dealing {
  producer: Pick<Peer, 'nfType' | 'nfInstanceId' | 'nfSetId' | 'apiRoot' | 'plmn' | 'snssais'>;
  /** The path of the resource that it creates, acts on or notifies about. */
  resource?: string;
  /** Left out on a notification. */
  call?: KnownCall;
}
