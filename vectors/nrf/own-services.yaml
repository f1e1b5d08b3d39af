# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.own-services.tokens-issued
title: The NRF issues tokens for its own services
needs: [oauth2]
given: { udm: { nudm-sdm: {} } }
steps:
  - send: token-request
    scope: [nnrf-disc]
    members: &itself { targetNfType: NRF }
    omit: &others [targetNfInstanceId, requesterPlmn, requesterSnssaiList]
    expect: &issued
      - requirement: nrf-issues-tokens-for-itself
        response: { status: 200 }
  - { send: token-request, scope: [nnrf-nfm], members: *itself, omit: *others, expect: *issued }
---
id: nrf.own-services.valid-token
title: The NRF takes its own tokens
needs: [own-service-tokens]
given: { udm: { nudm-sdm: {} } }
steps:
  - send: discover
    token: valid
    expect: &served
      - requirement: nrf-takes-its-own-tokens
        response: { status: 2xx }
  - { send: heartbeat, token: valid, expect: *served }
---
id: nrf.own-services.malformed-token
title: A token that cannot be read gives no access
needs: [oauth2]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { response: { status: 200 } } }
  - send: discover
    token: malformed
    expect: &refused
      - requirement: nrf-checks-tokens-for-its-services
        response: { status: [4xx, 5xx] }
      - requirement: nrf-refuses-a-token-rightly
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401 }
  - { send: subscribe, token: malformed, expect: *refused }
  - { send: deregister, token: malformed, expect: *refused }
---
id: nrf.own-services.forged-token
title: A token that the NRF did not sign like this gives no access
scas: [TS 33.117 4.2.2.2.3.1]
needs: [own-service-tokens]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, token: valid, assume: { response: { status: 200 } } }
  - send: discover
    token: badly-signed
    expect: &refused
      - requirement: nrf-checks-tokens-for-its-services
        response: { status: [4xx, 5xx] }
      - requirement: nrf-refuses-a-token-rightly
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 401 }
  - { send: discover, token: altered, expect: *refused }
  - { send: discover, token: unsigned, expect: *refused }
  - { send: heartbeat, token: badly-signed, expect: *refused }
---
id: nrf.own-services.other-producer
title: A token for a UDM gives no access to the NRF
scas: [TS 33.117 4.2.2.2.3.1]
needs: [oauth2]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { response: { status: 200 } } }
  - send: discover
    token: other-producer
    expect:
      - requirement: nrf-checks-tokens-for-its-services
        response: { status: [4xx, 5xx] }
      - requirement: nrf-refuses-a-token-rightly
        when: { response: { status: [4xx, 5xx] } }
        # Both its audience and its scope are wrong.
        response: { status: [401, 403], headers: { WWW-Authenticate: present } }
---
id: nrf.own-services.other-service
title: A token for one service of the NRF gives no access to the other
scas: [TS 33.117 4.2.2.2.3.1]
needs: [own-service-tokens]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, token: valid, assume: { response: { status: 200 } } }
  - send: discover
    token: other-service
    expect: &refused
      - requirement: nrf-checks-tokens-for-its-services
        response: { status: [4xx, 5xx] }
      - requirement: nrf-refuses-a-token-rightly
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 403, challenge: { error: insufficient_scope, realm: api-uri, scope: service } }
  - { send: heartbeat, token: other-service, expect: *refused }
