# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.tokens.in-use
title: The producer serves a valid token, and refuses a missing or worthless one
scas: [TS 33.117 4.2.2.2.3.1]
steps:
  - send: plain
    token: valid
    assume: { response: { status: 2xx } }
  - send: plain
    token: none
  - send: plain
    token: expired
  - send: plain
    token: badly-signed
  - send: plain
    token: malformed
    expect:
      - requirement: producer-uses-oauth2
        someResponse: { status: [4xx, 5xx] }
---
id: producer.tokens.missing
title: A request without a token gets 401 with no error attribute
needs: [oauth2]
steps:
  - send: plain
    token: none
    onlyIf:
      match: { response: { status: [4xx, 5xx] } }
      otherwise: The producer is set up to serve a request without a token, which 6.7.3 allows.
    expect:
      - requirement: missing-token-gets-401
        response: { status: 401, challenge: { error: none, realm: api-uri } }
  - send: each
    token: none
    expect:
      - requirement: missing-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: none, realm: api-uri } }
---
# 6.7.3 has every producer validate a token that it gets, whether or not it demands one. So these need no capability.
id: producer.tokens.expired
title: An expired token gets 401 invalid_token
scas: [TS 33.117 4.2.2.2.3.1]
steps:
  - send: each
    token: expired
    expect:
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
---
id: producer.tokens.badly-signed
title: A token with a wrong signature, or with none, gets 401 invalid_token
scas: [TS 33.117 4.2.2.2.3.1]
steps:
  - send: each
    token: badly-signed
    expect: &refused
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
  - send: each
    token: other-key
    expect: *refused
  - send: each
    token: unsigned
    expect: *refused
---
id: producer.tokens.malformed
title: A token that is no JWT gets 401 invalid_token
steps:
  - send: each
    token: malformed
    expect:
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
---
id: producer.tokens.other-type
title: A token for another NF type gets 401 invalid_token
scas: [TS 33.117 4.2.2.2.3.1]
steps:
  - send: each
    token: other-type
    expect:
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
---
id: producer.tokens.other-instance
title: A token for another NF instance gets 401 invalid_token
scas: [TS 33.117 4.2.2.2.3.1]
steps:
  - send: each
    token: other-instance
    expect:
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
---
id: producer.tokens.claim-missing
title: A token without an expiry or an audience gets 401 invalid_token
steps:
  - send: each
    token: no-expiry
    expect: &refused
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
  - send: each
    token: no-audience
    expect: *refused
---
id: producer.tokens.after-a-valid-one
title: A token that was served does nothing for the consumer's later ones, nor for another service
steps:
  - send: each
    token: valid
    assume: { response: { status: 2xx } }
  - send: plain
    token: badly-signed
    expect: &refused [{ requirement: invalid-token-is-refused, response: { status: [4xx, 5xx] } }]
  - { send: plain, token: altered, expect: *refused }
  - { send: plain, token: expired, expect: *refused }
  - send: each
    token: for-another-call
    expect:
      - requirement: insufficient-token-is-refused
        response: { status: [4xx, 5xx] }
---
id: producer.tokens.valid
title: A valid token is served after a bad one, with claims that the producer does not know, and as "bearer"
needs: [oauth2]
steps:
  - { send: plain, token: badly-signed }
  - send: plain
    token: valid
    expect: &served
      - requirement: valid-token-is-accepted
        response: { status: 2xx }
  - { send: plain, token: extra-claims, expect: *served }
  - { send: plain, token: lower-case, expect: *served }
---
id: producer.tokens.other-set
title: A producer that heeds a token's NF set refuses its own set's name in another PLMN
scas: [TS 33.117 4.2.2.2.3.1]
needs: [oauth2]
steps:
  - send: plain
    token: own-set
    assume: { response: { status: 2xx } }
  - send: plain
    token: other-set
    onlyIf:
      match: { response: { status: [401, 403] } }
      otherwise: The producer ignores the NF set in a token, which TS 29.510 6.3.5.2.4 allows.
  - send: each
    token: set-of-another-plmn
    expect:
      - requirement: set-claim-is-compared-whole
        response: { status: [4xx, 5xx] }
---
id: producer.tokens.expires-in-use
title: A token that was served is refused once it has expired
steps:
  - send: plain
    token: short-lived
    onlyIf:
      match: { response: { status: 2xx } }
      otherwise: The producer does not serve a token that has only seconds left. Its clock may be ahead.
  - send: plain
    token: short-lived-twin
    after: token-expiry
    onlyIf:
      match: { response: { status: 401 } }
      otherwise: The producer serves a token that has only just expired, as it may to allow for clock skew.
  - send: plain
    token: short-lived
    expect:
      - requirement: expiry-is-checked-each-time
        response: { status: [4xx, 5xx] }
---
id: producer.tokens.extra-scopes
title: A token with the scope of another service too is accepted, in any order
needs: [oauth2]
steps:
  - send: each
    token: extra-scopes
    expect: &served
      - requirement: extra-scopes-are-harmless
        response: { status: 2xx }
  - { send: each, token: reordered-scopes, expect: *served }
---
id: producer.tokens.service-scope-missing
title: A token without the service-level scope gets 403 insufficient_scope
scas: [TS 33.117 4.2.2.2.3.1]
steps:
  - send: each
    token: other-service
    expect: &refused
      - requirement: insufficient-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: insufficient-token-gets-403
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 403, challenge: { error: insufficient_scope, realm: api-uri, scope: service } }
  - { send: plain, token: longer-name, expect: *refused }
  # Without the claim, the token is invalid as well as insufficient.
  - send: plain
    token: no-scope
    expect:
      - requirement: insufficient-token-is-refused
        response: { status: [4xx, 5xx] }
---
id: producer.tokens.operation-scope-required
title: The producer requires an operation-level scope
needs: [oauth2]
steps:
  - send: scoped
    token: valid
    assume: { response: { status: 2xx } }
  - send: scoped
    token: service-only
    expect:
      - requirement: producer-requires-operation-scope
        response: { status: [4xx, 5xx] }
---
id: producer.tokens.operation-scope-missing
title: A token without a required operation-level scope gets 403 insufficient_scope
scas: [TS 33.117 4.2.2.2.3.1]
needs: [oauth2, operation-scopes]
steps:
  - send: scoped
    token: service-only
    expect: &refused
      - requirement: insufficient-token-gets-403
        response: { status: 403, challenge: { error: insufficient_scope, realm: api-uri, scope: operation } }
  - { send: scoped, token: other-operation, expect: *refused }
  # Which of the other operations need their scope is the producer's choice.
  - send: each
    token: service-only
    expect:
      - requirement: insufficient-token-gets-403
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 403, challenge: { error: insufficient_scope, realm: api-uri } }
---
id: producer.tokens.notification
title: A notification carries no token
needs: [oauth2]
steps:
  - send: subscribe
  - trigger: notify
    expect:
      - requirement: notification-has-no-token
        notification: { headers: { Authorization: absent } }
---
id: producer.tokens.many-scopes
title: A token is accepted whose needed scopes follow many others
needs: [oauth2]
steps:
  - send: each
    token: many-scopes
    expect:
      - requirement: extra-scopes-are-harmless
        response: { status: 2xx }
---
# Scopes are case-sensitive (5.2.3.2.16, RFC 6749 3.3).
id: producer.tokens.scope-in-capitals
title: A token with the service's name in capitals gives no access
steps:
  - send: plain
    token: upper-case-scope
    expect:
      - requirement: insufficient-token-is-refused
        response: { status: [4xx, 5xx] }
---
id: producer.tokens.own-instance
title: A token for the producer's instance is accepted, alone or among others
needs: [oauth2]
steps:
  - send: plain
    token: own-instance
    expect: &served
      - requirement: one-listed-match-is-enough
        response: { status: 2xx }
  - { send: plain, token: among-instances, expect: *served }
---
id: producer.tokens.among-slices
title: A token for the producer's slices is accepted when it names others too
needs: [oauth2]
steps:
  - send: plain
    token: own-slices
    onlyIf:
      match: { response: { status: 2xx } }
      otherwise: The producer refuses a token for the slices of the target file, so it may serve none of them.
  - send: plain
    token: among-slices
    expect:
      - requirement: one-listed-match-is-enough
        response: { status: 2xx }
---
id: producer.tokens.refused-deletion
title: A deletion that is refused for its token deletes nothing
needs: [oauth2]
steps:
  - send: subscribe
  - send: update
    assume: { response: { status: 2xx } }
  - send: unsubscribe
    token: badly-signed
    onlyIf: &refused
      match: { response: { status: [4xx, 5xx] } }
      otherwise: The producer does not refuse the token, so this situation cannot arise.
  - { send: unsubscribe, token: other-service, onlyIf: *refused }
  - send: update
    assume: { response: { status: [2xx, 404] } }
    expect:
      - requirement: refused-request-has-no-effect
        response: { status: 2xx }
  - send: unsubscribe
  - send: update
    onlyIf:
      match: { response: { status: [4xx, 5xx] } }
      otherwise: The producer serves an update after a deletion, so it does not show what it holds.
---
id: producer.tokens.refused-update
title: An update that is refused for its token does not change the binding
needs: [oauth2, binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - send: update
    token: badly-signed
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
    onlyIf:
      match: { response: { status: [4xx, 5xx] } }
      otherwise: The producer does not refuse the token, so this situation cannot arise.
  - trigger: notify
    expect:
      - requirement: refused-request-has-no-effect
        notification: { headers: { 3gpp-Sbi-Routing-Binding: { lacks: { nfinst: <consumer-2.nfinst> } } } }
