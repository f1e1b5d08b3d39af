/** The choices that the standard leaves to an SCP. */
export interface ScpStyle {
  summary: string;
  caches: boolean;
  /** When it fetches a token: if the profile asks for one, whenever it can, or only after a challenge. */
  tokenTiming: 'by-profile' | 'always' | 'after-challenge';
  audience: 'type' | 'set' | 'instance';
  /** Asks only for the scopes that the producer's profile lists. */
  intersectsScopes: boolean;
  /** Reuses a cached token only if it covers all of Access-Scope, whatever the producer requires. */
  matchesWholeScope: boolean;
  asksOtherScopes: boolean;
  returnsToken: boolean;
  retriesAfterChallenge: boolean;
  /** Adds the optional members and the correlation header to its errors. */
  detailedErrors: boolean;
  reselects: boolean;
  /** Supports Selection-Info, Retry-Info, NF-Peer-Info, the hop limit, loop detection and interception. */
  extras: boolean;
  followsRedirects: boolean;
  /** Puts its own time in Sender-Timestamp. */
  restamps: boolean;
  /** Serves one consumer from the discovery result of another. */
  sharesDiscoveries: boolean;
  /** Knows only the NFs that the NRF announced or listed, and never discovers. */
  learns: boolean;
  demandsAssertion: boolean;
  /** Sends the NRF every body in gzip. */
  compresses: boolean;
  /** Beats at the NRF's timer, retries after 5 s, and trusts a subscription for as long as it was granted. */
  realTimers?: boolean;
  /** Calls a producer by its profile's FQDN, where there is an address too. */
  prefersFqdn?: boolean;
  listHeaders: 'as-received' | 'joined' | 'split';
  /** Ends a connection with GOAWAY after so many requests. */
  requestsPerConnection?: number;
  /** Sends nothing for so long to an NF or an NRF that has failed it. */
  shunMs?: number;
  /** Copies of itself that take turns, each with its own caches. */
  replicas?: number;
  /** Reads the consumer's id from the header as 6.10.11.2.2 spells it, without "-id". */
  readsShortRequester?: boolean;
  /** Asks for tokens that are limited to the request's slice. */
  slicesTokens?: boolean;
  /** Tries any token that it holds for the producer, and fetches another if that is challenged. */
  triesAnyScope?: boolean;
  /** Keeps no token for this long before its expiry. By default 500 ms. */
  expiryMarginMs?: number;
  blocksUnknownHeaders?: boolean;
  maxBodyBytes?: number;
  /** Leaves discovery to a next-hop SCP, where the request is for one. */
  delegatesDiscovery?: boolean;
  /** Supports load and overload control by header, and throttles for NFs too. */
  controlsTraffic?: boolean;
  /** Adds a load and an overload report about itself to all that it passes on. */
  reportsItself?: boolean;
}

const FULL: ScpStyle = {
  summary: 'Has every capability, and caches tokens and discovery results.',
  caches: true,
  tokenTiming: 'by-profile',
  audience: 'set',
  intersectsScopes: false,
  matchesWholeScope: false,
  asksOtherScopes: true,
  returnsToken: true,
  retriesAfterChallenge: true,
  detailedErrors: true,
  reselects: true,
  extras: true,
  followsRedirects: true,
  restamps: false,
  sharesDiscoveries: false,
  learns: false,
  demandsAssertion: false,
  compresses: false,
  listHeaders: 'as-received',
};

export const SCP_STYLES = {
  full: { ...FULL, controlsTraffic: true },
  minimal: {
    ...FULL,
    summary:
      'Fetches a new token for every request, joins header lines, blocks unknown headers and large bodies, and uses no other option.',
    blocksUnknownHeaders: true,
    maxBodyBytes: 100_000,
    caches: false,
    tokenTiming: 'always',
    audience: 'type',
    asksOtherScopes: false,
    returnsToken: false,
    retriesAfterChallenge: false,
    detailedErrors: false,
    reselects: false,
    extras: false,
    followsRedirects: false,
    listHeaders: 'joined',
  },
  intersecting: {
    ...FULL,
    summary:
      "Intersects scopes with the producer's profile, asks for tokens by instance and slice, splits header lines, renews timestamps, and sends the NRF gzip.",
    compresses: true,
    audience: 'instance',
    slicesTokens: true,
    intersectsScopes: true,
    restamps: true,
    listHeaders: 'split',
  },
  lazy: {
    ...FULL,
    summary:
      'Forwards without a token first, then with any that it holds, and fetches one only after a challenge. Reads requester-nf-instance, and leaves discovery to a next hop.',
    triesAnyScope: true,
    delegatesDiscovery: true,
    readsShortRequester: true,
    tokenTiming: 'after-challenge',
    audience: 'type',
  },
  learning: {
    ...FULL,
    summary: 'Routes only to NFs that it learned from notifications and audits, and keeps them until told otherwise.',
    learns: true,
    matchesWholeScope: true,
  },
  unhurried: {
    ...FULL,
    summary: "Learns its routes, subscribes once, beats at the NRF's timer, and tries a lost NRF every 5 s.",
    learns: true,
    realTimers: true,
  },
  recycling: {
    ...FULL,
    summary: 'Serves three requests on a connection, and turns the fourth away with GOAWAY.',
    requestsPerConnection: 3,
  },
  clustered: {
    ...FULL,
    summary: 'Runs as two replicas, reports its own load, and for a while shuns an NF or an NRF that has failed it.',
    replicas: 2,
    controlsTraffic: true,
    reportsItself: true,
    shunMs: 400,
  },
} satisfies Record<string, ScpStyle>;

export type ScpStyleName = keyof typeof SCP_STYLES;
