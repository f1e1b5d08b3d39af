# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: scp
capabilities:
  delegated-authorization:
    text: Requests access tokens on behalf of consumers.
    probe: scp.tokens.requested
  other-access-scopes:
    text: Adds the scopes of 3gpp-Sbi-Other-Access-Scopes to its token request.
    restsOn: [delegated-authorization]
    probe: scp.tokens.one-other-scope
  token-return:
    text: Hands the token back in 3gpp-Sbi-Access-Token.
    restsOn: [delegated-authorization]
    probe: scp.tokens.returned
  token-return-on-denial:
    text: Hands back a token that lacked a required scope, with its 403.
    restsOn: [delegated-authorization, other-access-scopes]
    probe: scp.denial.token-returned
  token-cache:
    text: Keeps a token, and uses it for the consumer's next request.
    restsOn: [delegated-authorization]
    probe: scp.token-cache.reused
requirements:
  requests-tokens:
    clause: 6.10.11.2.1
    level: may
    capability: delegated-authorization
    text: Where the network uses OAuth 2.0 with delegated discovery, the SCP fetches the token that a producer demands.
    faults: [no-tokens]
  token-request-names-the-consumer:
    clause: 6.10.11.2.1
    level: shall
    text: The token request carries the consumer's instance id and NF type, not the SCP's (see TS 29.510 6.3.5.2.2).
    derived: The clause does not list the request's members. TS 29.510 6.3.5.2.2 demands the consumer's, and we apply that to an SCP that asks for it.
    faults: [token-names-scp]
  token-request-names-the-producer:
    spec: TS 29.510
    clause: 5.4.2.2.1
    level: shall
    text: The token request identifies the producer, by NF type or by instance.
    faults: [token-for-wrong-type]
  token-request-has-required-scopes:
    clause: 6.10.11.2.1
    changeRequest: true
    level: should
    text: The token request asks for each scope of 3gpp-Sbi-Access-Scope that the producer requires.
    faults: [requests-service-scope-only, other-scopes-replace-required, lower-cases-scopes]
  requests-other-scopes:
    clause: 6.10.11.2.1
    changeRequest: true
    level: may
    capability: other-access-scopes
    text: The token request also asks for the scopes of 3gpp-Sbi-Other-Access-Scopes.
    faults: [ignores-other-scopes, first-other-scope-only]
  granted-token-is-forwarded:
    clause: 6.7.3
    level: shall
    text: The producer gets the granted token as Bearer credentials in Authorization.
    derived: The clause puts this duty on the consumer. We apply it to an SCP that obtains the token in the consumer's place.
    faults: [token-not-forwarded, token-without-scheme]
  returns-token:
    clause: 6.10.11.2.1
    changeRequest: true
    level: may
    capability: token-return
    text: The response hands the consumer the token that the SCP obtained.
    faults: [token-not-returned]
  returned-token-is-the-granted-one:
    clause: 5.2.3.2.17
    level: shall
    text: 3gpp-Sbi-Access-Token has the form of an Authorization value, and holds the NRF's token whole.
    derived: The clause gives only the header's form. Returning a token is optional (6.10.11.2.1), and we take it that one which is returned must be the NRF's.
    faults: [returned-token-without-scheme, returned-token-truncated, error-returns-token-without-scheme]
  presented-token-is-reused:
    clause: 6.10.11.2.1
    changeRequest: true
    level: should
    text: A token that comes without 3gpp-Sbi-Access-Scope is used as it is.
    faults: [always-new-token, scheme-is-case-sensitive]
  sufficient-token-is-reused:
    clause: 6.10.11.2.1
    changeRequest: true
    level: should
    text: A token that covers part of 3gpp-Sbi-Access-Scope is used, if the producer's profile asks for no more.
    faults: [always-new-token, requires-every-access-scope, scheme-is-case-sensitive]
  insufficient-token-is-replaced:
    clause: 6.10.11.2.1
    changeRequest: true
    level: shall
    text: When the consumer's token lacks a scope that the producer requires, the SCP fetches a new one.
    faults:
      [
        keeps-insufficient-token,
        requires-service-scope-only,
        replacement-lacks-operation-scope,
        presented-scope-matches-as-substring,
      ]
  reuses-cached-token:
    clause: 6.10.11.2.1
    changeRequest: true
    level: may
    capability: token-cache
    text: The SCP keeps a token that it obtained, and uses it for a matching request.
    faults: [always-new-token]
  token-has-not-expired:
    clause: 6.10.11.2.1
    level: shall
    text: A token that the SCP supplies has not expired.
    derived: The clause says when a consumer's token is valid, and lets the SCP reuse one that matches the request. We hold the SCP to the same test of expiry.
    faults: [cache-ignores-expiry]
  token-fits-the-producer:
    clause: 6.10.11.2.1
    level: shall
    text: A token that the SCP supplies has the receiving producer as its audience.
    derived: The clause says when a consumer's token is valid, and lets the SCP reuse one that matches the request. We hold the SCP to the same test of the audience.
    faults: [cache-ignores-audience]
  token-fits-the-consumer:
    clause: 6.10.11.2.1
    level: shall
    text: A token that the SCP supplies was issued to the consumer that sent the request.
    derived: The clause lets the SCP reuse a token that matches the request, without naming the subject. A token authorizes one consumer, so we count that as part of matching.
    faults: [cache-ignores-consumer, token-names-scp, overlap-shares-token]
  token-fits-the-operation:
    clause: 6.10.11.2.1
    level: shall
    text: A token that the SCP supplies has the scopes that the producer requires for the operation, or is given up once it is challenged.
    derived: The clause says when a consumer's token is valid, and lets the SCP reuse one that matches the request. We hold the SCP to the same test of the scope.
    faults: [cache-ignores-scope, cache-trusts-requested-scope]
  token-fits-the-slice-asked-for:
    clause: 6.10.11.2.1
    level: shall
    text: A token that the SCP supplies, and that is limited to slices, is for the slice of the request.
    derived: The clause says when a consumer's token is valid, and lets the SCP reuse one that matches the request. We hold the SCP to the same test of the slice.
    faults: [cache-ignores-slice]
  cached-token-serves-other-scopes:
    clause: 6.10.11.2.1
    changeRequest: true
    level: should
    text: An SCP that keeps tokens uses one that it fetched with other scopes for a later request that needs those.
    faults: [cache-ignores-other-scopes]
  callback-has-no-token:
    clause: 6.10.7
    level: shall
    text: The SCP treats a request with 3gpp-Sbi-Callback as a notification, for which no token is used (6.7.3).
    derived: The clause's shall is to recognise a notification. That it gets no token is in a note, and a statement of fact in 6.7.3.
    faults: [token-for-callback]
  withheld-other-scope-is-harmless:
    clause: 6.10.11.2.1
    changeRequest: true
    level: shall
    text: A request does not fail because the NRF withheld some or all of the other scopes.
    faults: [requires-other-scopes, named-target-requires-other-scopes, grant-must-keep-its-order]
  unrequired-scope-is-harmless:
    clause: 6.10.11.2.2A
    changeRequest: true
    level: should
    text: A request does not fail because the NRF withheld an operation-level scope that the producer does not require (NOTE 2).
    faults: [requires-every-access-scope]
  full-grant-is-served:
    clause: 6.10.11.2.1
    level: shall
    text: A request whose scopes were all granted is served. A token response without "scope" grants all (TS 29.510 6.3.5.2.3).
    derived: The clause has no shall to serve the request. 6.10.11.2.2A denies one only for a missing scope, and here none is missing.
    faults: [absent-scope-means-none, refusal-sticks, grant-must-keep-its-order]
  missing-scope-is-denied:
    clause: 6.10.11.2.2A
    changeRequest: true
    level: shall
    text: When the token lacks a required scope, the SCP forwards nothing and answers 403 ACCESS_TOKEN_DENIED.
    faults:
      [
        forwards-despite-missing-scope,
        requires-service-scope-only,
        denial-is-401,
        denial-has-other-cause,
        scope-matches-as-substring,
        replacement-is-unchecked,
        denial-counts-as-unreachable,
      ]
  missing-scope-names-the-scp:
    clause: 6.10.11.2.2A
    changeRequest: true
    level: shall
    text: The 403 for a missing scope has a Server header that names the SCP.
    faults: [no-server-header, server-is-product-name, server-is-no-fqdn]
  missing-scope-details-are-true:
    clause: 6.10.11.2.2A
    changeRequest: true
    level: shall
    text: Where that 403 has accessTokenRequest or nrfId, they hold the request that was sent and the NRF's FQDN.
    derived: The clause makes these members optional, and says what they hold. We take it that one which is sent must be true.
    faults: [wrong-access-token-request, nrf-id-is-a-uri]
  returns-token-on-denial:
    clause: 6.10.11.2.2A
    changeRequest: true
    level: may
    capability: token-return-on-denial
    text: The 403 for a missing scope hands the consumer the token that was granted.
    faults: [token-not-returned]
  refusal-is-denied:
    clause: 6.10.11.2.2
    level: shall
    text: When the NRF refuses the token, the SCP forwards nothing and answers 403 ACCESS_TOKEN_DENIED.
    faults:
      [
        forwards-without-token,
        refusal-is-400,
        denial-is-401,
        denial-has-other-cause,
        refusal-after-challenge-is-swallowed,
        only-400-is-a-refusal,
        denial-counts-as-unreachable,
      ]
  refused-replacement-is-denied:
    clause: 6.10.11.2.2
    level: should
    text: When a producer challenges the SCP's token and the NRF refuses a new one, the SCP answers 403 ACCESS_TOKEN_DENIED.
    derived: The clause demands the 403 for any refusal, but 6.10.11.2.3 demands the producer's answer when the request is not repeated. With two shalls at odds, a miss only warns.
    faults: [refusal-after-challenge-is-swallowed]
  refusal-names-the-scp:
    clause: 6.10.11.2.2
    level: shall
    text: The 403 for a refused token has a Server header that names the SCP.
    faults: [no-server-header, server-is-product-name, server-is-no-fqdn]
  refusal-has-the-nrf-error:
    clause: 6.10.11.2.2
    level: should
    text: That 403 repeats the NRF's error in accessTokenError.
    faults: [no-access-token-error, wrong-access-token-error, remembered-refusal-lacks-the-error]
  refusal-details-are-true:
    clause: 6.10.11.2.2
    level: shall
    text: Where that 403 has accessTokenRequest or nrfId, they hold the request that was sent and the NRF's FQDN.
    derived: The clause makes these members optional, and says what they hold. We take it that one which is sent must be true.
    faults: [wrong-access-token-request, nrf-id-is-a-uri]
  missing-information-is-rejected:
    clause: 6.10.11.2.2
    level: shall
    text: When a request lacks what a token request needs, the SCP answers 400 MISSING_ACCESS_TOKEN_INFO, unless it passes on a challenge (6.10.11.2.3).
    faults: [missing-consumer-becomes-scp, forwards-without-token, missing-information-is-500]
  missing-information-is-named:
    clause: 6.10.11.2.2
    level: shall
    text: That 400 says in invalidParams what is missing.
    faults: [no-invalid-params]
  missing-information-names-the-scp:
    clause: 6.10.11.2.2
    level: shall
    text: That 400 has a Server header that names the SCP.
    faults: [no-server-header, server-is-product-name]
  challenge-to-presented-token-is-forwarded:
    clause: 6.10.11.2.3
    level: shall
    text: When the producer challenges the consumer's own token, the consumer gets that answer.
    faults:
      [replaces-challenged-presented-token, tries-insufficient-token-first, drops-challenge, challenge-becomes-502]
  challenged-token-is-not-repeated:
    clause: 6.10.11.2.3
    level: shall
    text: When the producer challenges a token that the SCP obtained, the SCP does not try that token again.
    faults: [repeats-challenged-token]
  challenged-token-is-forgotten:
    clause: 6.10.11.2.3
    level: should
    text: A token that a producer has challenged does not come again with a later request.
    derived: The clause forbids only repeating the same request with it. The same request of a later moment would fail in the same way.
    faults: [challenged-token-stays-cached]
  last-answer-to-a-challenge-is-forwarded:
    clause: 6.10.11.2.3
    level: shall
    text: When the SCP does not retry after a challenge, or its retry fails, the consumer gets the producer's answer.
    faults: [drops-challenge, challenge-becomes-502, tokenless-challenge-is-500]
  tokenless-challenge-gets-a-token:
    clause: 6.10.11.2.3
    level: should
    text: When the producer challenges a request that had no token, the SCP fetches one and tries again.
    faults: [no-token-after-challenge]
  scopes-may-be-intersected:
    clause: 6.10.11.2.1
    changeRequest: true
    level: may
    text: The SCP narrows the requested scopes to those in the producer's profile.
    notObservable: It is a free choice with no duty attached. Every token case accepts both ways.
  new-token-heeds-the-challenge:
    clause: 6.10.11.2.3
    level: should
    text: A token requested after a challenge has the scopes or claims that the challenge asked for.
    faults: [ignores-the-challenged-scope]
