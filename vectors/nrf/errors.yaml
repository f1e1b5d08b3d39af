# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.errors.nothing-allowed
title: A request of which nothing is allowed is refused with an AccessTokenErr
needs: [oauth2]
given:
  udm:
    nudm-sdm: { allowedNfTypes: [SMF] }
steps:
  - send: token-request
    scope: [nudm-sdm]
    expect:
      - requirement: disallowed-scope-is-withheld
        token: { excludes: [nudm-sdm] }
      - requirement: token-refusal-has-its-form
        when: { response: { status: [4xx, 5xx] } }
        # Table 6.3.4.2.2-2 also lists 403 for a requester that is not allowed.
        response: { status: [400, 401, 403] }
      - requirement: token-refusal-has-its-form
        when: { response: { status: [400, 401] } }
        response: { error: [invalid_scope, unauthorized_client, invalid_client, invalid_grant, invalid_request] }
---
id: nrf.errors.no-scope
title: A request without a scope gets invalid_request or invalid_scope
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    omit: scope
    expect:
      - requirement: bad-token-request-gets-its-error
        response: { status: [400, 403] }
      - requirement: bad-token-request-gets-its-error
        when: { response: { status: [400] } }
        response: { error: [invalid_request, invalid_scope] }
      - requirement: bad-token-request-gets-its-error
        when: { response: { status: 403 } }
        response: { problem: { cause: MISSING_PARAMETER, invalidParams: [scope] } }
      - requirement: token-answer-is-not-cacheable
        when: { response: { status: 400 } }
        response: { headers: { Cache-Control: { includes: no-store }, Pragma: { includes: no-cache } } }
---
id: nrf.errors.no-consumer
title: A request without the consumer's id gets invalid_request or invalid_client
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    scope: [nudm-sdm]
    omit: nfInstanceId
    expect:
      - requirement: bad-token-request-gets-its-error
        response: { status: [400, 401, 403] }
      - requirement: bad-token-request-gets-its-error
        when: { response: { status: [400, 401] } }
        response: { error: [invalid_request, invalid_client] }
      - requirement: bad-token-request-gets-its-error
        when: { response: { status: 403 } }
        response: { problem: { cause: MISSING_PARAMETER, invalidParams: [nfInstanceId] } }
      - requirement: token-answer-is-not-cacheable
        when: { response: { status: 400 } }
        response: { headers: { Cache-Control: { includes: no-store }, Pragma: { includes: no-cache } } }
---
id: nrf.errors.no-grant-type
title: A request without a grant type gets invalid_request or unsupported_grant_type
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    scope: [nudm-sdm]
    omit: grant_type
    expect:
      - requirement: bad-token-request-gets-its-error
        response: { status: 400, error: [invalid_request, unsupported_grant_type] }
      - requirement: token-answer-is-not-cacheable
        when: { response: { status: 400 } }
        response: { headers: { Cache-Control: { includes: no-store }, Pragma: { includes: no-cache } } }
---
id: nrf.errors.other-grant-type
title: Another grant type is refused
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    scope: [nudm-sdm]
    grantType: password
    expect:
      - requirement: bad-token-request-gets-its-error
        response: { status: 400, error: [unsupported_grant_type, unauthorized_client, invalid_request] }
      - requirement: token-answer-is-not-cacheable
        when: { response: { status: 400 } }
        response: { headers: { Cache-Control: { includes: no-store }, Pragma: { includes: no-cache } } }
---
id: nrf.errors.no-producer
title: A request that names no producer gets invalid_request
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    scope: [nudm-sdm]
    omit: [targetNfInstanceId, targetNfType]
    expect:
      - requirement: bad-token-request-gets-its-error
        response: { status: [400, 403] }
      - requirement: bad-token-request-gets-its-error
        when: { response: { status: [400] } }
        response: { error: [invalid_request, invalid_scope] }
      - requirement: bad-token-request-gets-its-error
        when: { response: { status: 403 } }
        response: { problem: { cause: MISSING_PARAMETER, invalidParams: [targetNf] } }
