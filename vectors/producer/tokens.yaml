# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.tokens.in-use
title: The producer serves a valid token, and refuses a missing or worthless one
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
---
id: producer.tokens.expired
title: An expired token gets 401 invalid_token
needs: [oauth2]
steps:
  - send: plain
    token: expired
    expect:
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
---
id: producer.tokens.badly-signed
title: A token with a wrong signature gets 401 invalid_token
needs: [oauth2]
steps:
  - send: plain
    token: badly-signed
    expect:
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
---
id: producer.tokens.malformed
title: A token that is no JWT gets 401 invalid_token
needs: [oauth2]
steps:
  - send: plain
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
needs: [oauth2]
steps:
  - send: plain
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
needs: [oauth2]
steps:
  - send: plain
    token: other-instance
    expect:
      - requirement: invalid-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: invalid-token-gets-401
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401, challenge: { error: invalid_token, realm: api-uri } }
---
id: producer.tokens.extra-scopes
title: A token with the scope of another service too is accepted
needs: [oauth2]
steps:
  - send: plain
    token: extra-scopes
    expect:
      - requirement: extra-scopes-are-harmless
        response: { status: 2xx }
---
id: producer.tokens.service-scope-missing
title: A token without the service-level scope gets 403 insufficient_scope
needs: [oauth2]
steps:
  - send: plain
    token: other-service
    expect:
      - requirement: insufficient-token-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: insufficient-token-gets-403
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 403, challenge: { error: insufficient_scope, realm: api-uri, scope: service } }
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
needs: [oauth2, operation-scopes]
steps:
  - send: scoped
    token: service-only
    expect:
      - requirement: insufficient-token-gets-403
        response: { status: 403, challenge: { error: insufficient_scope, realm: api-uri, scope: operation } }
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
