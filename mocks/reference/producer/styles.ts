/** The choices that the standard leaves to a producer. */
export interface ProducerStyle {
  summary: string;
  /** `checked`: it serves a request without a token, and validates one that comes. */
  tokens: 'required' | 'checked';
  operationScopes: boolean;
  echoes: 'always' | 'on-success' | 'never';
  binding: boolean;
  announcesMembers: boolean;
  /** Sends through an SCP, where its NRF knows one. */
  usesScp: boolean;
  /** Names the subscriber on a success, though the request had no correlation header. */
  addsCorrelation: boolean;
  /** Uses NOTE 5 of 5.2.7.2, and leaves out every other optional part. Refuses gzip and large bodies, allows for clock skew, and ignores a token's set. */
  terse: boolean;
}

const FULL: ProducerStyle = {
  summary: 'A UDM with every capability, which demands a token with operation-level scopes.',
  tokens: 'required',
  operationScopes: true,
  echoes: 'always',
  usesScp: true,
  addsCorrelation: true,
  binding: true,
  announcesMembers: true,
  terse: false,
};

export const PRODUCER_STYLES = {
  full: FULL,
  minimal: {
    summary: 'Demands no token, has no binding or correlation, and answers an unknown API version with a bare 404.',
    tokens: 'checked',
    operationScopes: false,
    echoes: 'never',
    usesScp: false,
    addsCorrelation: false,
    binding: false,
    announcesMembers: false,
    terse: true,
  },
  tolerant: {
    summary: 'Serves a request without a token, needs only the service-level scope, and echoes only on success.',
    tokens: 'checked',
    operationScopes: false,
    echoes: 'on-success',
    usesScp: false,
    addsCorrelation: false,
    binding: true,
    announcesMembers: false,
    terse: true,
  },
} satisfies Record<string, ProducerStyle>;
