# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: nrf
capabilities:
  own-service-tokens:
    text: Issues tokens for its own services.
    restsOn: [oauth2]
    probe: nrf.own-services.tokens-issued
  token-assertions:
    text: Verifies the client credentials assertion of a token request.
    restsOn: [oauth2]
    probe: nrf.assertions.verified-on-token
  discovery-assertions:
    text: Verifies the client credentials assertion of a discovery.
    probe: nrf.assertions.verified-on-discovery
  security-assurance:
    text: Meets the tests of TS 33.117 and TS 33.518 that ask for more than TS 29.510 does.
requirements:
  nrf-issues-tokens-for-itself:
    clause: 6.7.3
    level: may
    capability: own-service-tokens
    text: The NRF grants an NF tokens for nnrf-nfm and nnrf-disc.
    faults: [no-tokens-for-itself]
  nrf-takes-its-own-tokens:
    clause: 6.7.3
    level: shall
    text: A token that the NRF issued for one of its services gives access to it.
    derived: The clause says which tokens give access. We infer that the issuer is bound by its own.
    faults: [refuses-its-own-tokens]
  nrf-refuses-a-token-rightly:
    clause: 6.7.3
    level: shall
    text: An invalid token gets 401. One that lacks the scope gets 403, and a challenge with insufficient_scope and that scope.
    faults: [bad-token-is-400]
  nrf-401-has-its-challenge:
    clause: 6.7.3
    level: shall
    text: A 401 has a Bearer challenge with the API URI as realm, and with invalid_token if and only if a token came.
    faults: [no-challenge]
  nrf-verifies-token-assertions:
    clause: 6.7.5.1
    level: may
    capability: token-assertions
    text: The NRF authenticates the consumer of a token request by its assertion.
    faults: [ignores-assertions]
  nrf-verifies-discovery-assertions:
    clause: 6.7.5.1
    level: may
    capability: discovery-assertions
    text: The NRF authenticates the consumer of a discovery by its assertion.
    faults: [ignores-assertions]
  nrf-bad-assertion-gets-403:
    clause: 6.7.5.1
    level: shall
    text: An assertion that is badly signed, has expired, is not meant for an NRF or was signed with another NF's certificate gets 403 with CCA_VERIFICATION_FAILURE.
    faults: [checks-only-the-signature]
  mismatched-assertion-gets-403:
    clause: 6.7.5.1
    level: shall
    text: A token and an assertion that name different consumers get 403 with TOKEN_CCA_MISMATCH.
    faults: [checks-only-the-signature]
  foreign-slice-gets-403:
    spec: TS 33.518
    clause: 4.2.2.2.1
    level: shall
    text: A discovery of an NF from a slice that it does not allow gets 403.
    faults: [hidden-is-an-empty-result]
  nrf-repeated-member-is-refused:
    spec: TS 33.117
    clause: 4.3.6.3
    level: shall
    text: A body in which an object has the same member twice is refused, and valid requests are still served.
    faults: [validates-nothing]
  excessive-body-is-refused:
    spec: TS 33.117
    clause: 4.3.6.4
    level: shall
    text: A body that is nested more than 32 deep, or has more than 16,000 leaves, is refused.
    faults: [validates-nothing]
