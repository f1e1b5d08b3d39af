# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.tokens.issued
title: The NRF issues a token to a registered consumer
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    scope: [nudm-sdm]
    expect:
      - requirement: nrf-issues-tokens
        token: { is: issued }
---
id: nrf.tokens.for-an-instance
title: A token for one producer is valid, and has the scope that the response states
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    scope: [nudm-sdm]
    expect:
      - requirement: token-response-is-valid
        token: { is: well-formed }
      - requirement: token-is-for-those-named
        token: { is: as-asked }
      - requirement: stated-scope-is-the-token-scope
        token: { is: as-announced }
      - requirement: token-answer-is-not-cacheable
        when: { response: { status: 200 } }
        response: { headers: { Cache-Control: { includes: no-store }, Pragma: { includes: no-cache } } }
---
id: nrf.tokens.for-a-type
title: A token for an NF type is valid, and has the scope that the response states
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
    nudm-uecm: {}
steps:
  - send: token-request
    scope: [nudm-sdm, nudm-uecm]
    by: type
    expect:
      - requirement: token-response-is-valid
        token: { is: well-formed }
      - requirement: token-is-for-those-named
        token: { is: as-asked }
      - requirement: stated-scope-is-the-token-scope
        token: { is: as-announced }
      - requirement: token-answer-is-not-cacheable
        when: { response: { status: 200 } }
        response: { headers: { Cache-Control: { includes: no-store }, Pragma: { includes: no-cache } } }
---
id: nrf.tokens.overlap
title: Consumers that ask for the same scope at the same time each get their own token
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
  udm-2:
    nudm-sdm: {}
steps:
  - send: token-request
    from: amf
    for: udm
    scope: [nudm-sdm]
    expect: &own
      - requirement: token-is-for-those-named
        token: { is: as-asked }
  - send: token-request
    together: true
    from: smf
    for: udm
    scope: [nudm-sdm]
    expect: *own
  - send: token-request
    together: true
    from: amf-2
    for: udm-2
    scope: [nudm-sdm]
    expect: *own
  - send: token-request
    together: true
    connection: 2
    from: amf
    for: udm-2
    scope: [nudm-sdm]
    expect: *own
  - send: token-request
    together: true
    connection: 2
    from: smf
    for: udm-2
    scope: [nudm-sdm]
    expect: *own
  - send: token-request
    together: true
    connection: 3
    from: amf-2
    for: udm
    scope: [nudm-sdm]
    expect: *own
  - { send: token-request, from: smf, scope: [nudm-sdm], expect: *own }
  - { send: token-request, from: smf, for: udm-2, by: type, scope: [nudm-sdm], expect: *own }
