# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: nrf
capabilities:
  oauth2:
    text: Issues access tokens.
    probe: nrf.tokens.issued
requirements:
  nrf-issues-tokens:
    clause: 6.7.3
    level: may
    capability: oauth2
    text: Where the network uses OAuth 2.0, the NRF is its authorization server.
    faults: [no-token-endpoint]
  token-response-is-valid:
    spec: TS 29.510
    clause: 5.4.2.2.1
    level: shall
    text: A grant is an AccessTokenRsp with a Bearer token, which is a signed JWT with the mandatory claims.
    faults: [no-token-type, unsigned-token]
  token-is-for-those-named:
    spec: TS 29.510
    clause: 6.3.5.2.4
    level: shall
    text: The token's subject is the consumer, its audience the producer, and its expiry a time to come.
    faults: [token-names-the-nrf, expiry-is-a-duration, caches-by-scope, audience-is-a-bare-id]
  stated-scope-is-the-token-scope:
    spec: TS 29.510
    clause: 6.3.5.2.3
    level: shall
    text: The response states the token's scope, and may leave it out only when all that was asked is granted.
    faults: [hides-restriction, token-has-requested-scope, states-another-scope]
  token-names-its-issuer:
    spec: TS 29.510
    clause: 6.3.5.2.4
    level: shall
    text: The token's issuer is the NRF, and so none of the NFs that it is about.
    faults: [issuer-is-the-consumer]
  token-is-narrowed-as-asked:
    spec: TS 29.510
    clause: 6.3.5.2.4
    level: shall
    text: Where a token names a set, a slice or a PLMN, it is one that the request gave.
    derived: The clause says what each claim means. We infer that one which contradicts the request is untrue.
    faults: [token-for-another-set]
  stated-lifetime-is-the-token-lifetime:
    spec: TS 29.510
    clause: 6.3.5.2.3
    level: shall
    text: Where the response has expires_in, that is the number of seconds until the token expires.
    faults: [lifetime-in-milliseconds]
  token-has-no-foreign-scope:
    spec: TS 29.510
    clause: 6.3.5.2.4
    level: shall
    text: A token has no scope that was not asked for and that its producer does not offer.
    derived: The clause says that the claim lists what the token is authorized for. We infer that nothing authorizes such a scope.
    faults: [adds-a-scope]
  token-answer-is-not-cacheable:
    spec: TS 29.510
    clause: 6.3.4.2.2
    level: shall
    text: A grant and a 400 both forbid caching, in Cache-Control and in Pragma.
    faults: [cacheable]
  partial-request-is-granted:
    clause: 6.10.11.2.1
    level: should
    changeRequest: true
    text: When the producer's profile allows some of the scopes, the NRF grants those.
    faults: [all-or-nothing, ignores-instance-scopes]
  disallowed-scope-is-withheld:
    clause: 6.10.11.2.1
    level: should
    changeRequest: true
    text: A scope that the profile does not allow is left out, and a request with no other is refused (TS 29.510 6.3.5.2.2, NOTE 3).
    faults: [grants-everything, ignores-profile-level-types]
  unlisted-operation-scope-is-withheld:
    spec: TS 29.510
    clause: 6.1.6.2.3
    level: shall
    text: Where the profile lists operation-level scopes, the NRF grants only those listed for the consumer (NOTE 11).
    faults: [grants-everything, token-has-requested-scope]
  token-refusal-has-its-form:
    spec: TS 29.510
    clause: 6.3.4.2.2
    level: shall
    text: A refusal is a 400 or 401 with an AccessTokenErr, or a 403.
    faults: [refusal-is-a-problem, refusal-is-500]
  bad-token-request-gets-its-error:
    spec: TS 29.510
    clause: 6.3.6.3
    level: shall
    text: A malformed token request gets an AccessTokenErr whose error fits the fault, or a 403 that names the missing information (5.4.2.2.1).
    derived: TS 29.510 lists the errors, and refers to RFC 6749 for their use. Which one fits a fault is our reading of that RFC's 5.2.
    faults: [refusal-is-a-problem, refusal-is-500]
  registration-gets-201:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: A new profile is answered with 201 and its Location.
    faults: [no-location]
  registration-answer-is-the-profile:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: The answer to a registration holds the profile, whole or in its mandatory members, and its Location is that profile's URI.
    faults: [registration-answer-lacks-status, location-is-the-collection, location-is-a-urn]
  registration-answer-has-timer:
    spec: TS 29.510
    clause: 6.1.6.2.2
    level: shall
    text: The answer to a registration gives the heartbeat timer.
    faults: [no-heartbeat-timer, heartbeat-timer-is-zero]
  replacement-gets-200:
    spec: TS 29.510
    clause: 5.2.2.3.1A
    level: shall
    text: The replacement of a profile is answered with 200.
    faults: [replacement-is-201]
  heartbeat-is-accepted:
    spec: TS 29.510
    clause: 5.2.2.3.2
    level: should
    text: A heartbeat is answered with 204, or with 200 and the profile.
    faults: [deregistration-is-202]
  nrf-serves-legal-user-agent:
    clause: 5.2.2.2
    level: shall
    text: A request is served whose User-Agent starts with an NF type, in either case, and goes on after a hyphen.
    derived: The clause makes processing the header mandatory, and describes these forms. We infer that none may be refused.
    faults: [refuses-long-user-agent]
  instance-id-has-no-case:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: An instance id in upper case is handled as if it were in lower case.
    faults: [ids-are-case-sensitive]
  matching-profile-is-found:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: A discovery returns a profile that has at least one of the services that it names.
    faults: [needs-all-service-names]
  only-registered-profiles-are-found:
    spec: TS 29.510
    clause: 5.3.2.2.2
    level: shall
    text: A discovery returns no instance that is undiscoverable or deregistered.
    derived: The clause gives the status REGISTERED in its example of a match, and has the result empty without it.
    faults: [ignores-status]
  deregistration-gets-204:
    spec: TS 29.510
    clause: 5.2.2.4.2
    level: shall
    text: A deregistration is answered with 204.
    faults: [deregistration-is-202]
  unknown-instance-gets-404:
    spec: TS 29.510
    clause: 5.2.2.4.2
    level: shall
    text: The deregistration or the update (5.2.2.3.1B) of an instance that is not registered gets 404.
    faults: [unknown-instance-is-400]
  nrf-supports-oauth2:
    clause: 6.7.3
    level: shall
    text: Every NRF is able to issue tokens for client credentials.
    notObservable: An NRF that is set up without it looks the same as one that lacks it.
  nrf-checks-tokens-for-its-services:
    clause: 6.7.3
    level: shall
    text: The NRF validates a token that comes with a request for its own services, as any producer does.
    faults: [ignores-tokens]
  nrf-response-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: A response has NF-Peer-Info, with the request's source and destination swapped.
    faults: [peer-info-is-not-swapped]
