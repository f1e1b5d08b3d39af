# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.partial-grants.operation-scope
title: An operation-level scope of another NF type is left out, and the rest is granted
needs: [oauth2]
given:
  udm:
    nudm-sdm:
      allowedOperationsPerNfType: { AMF: [nudm-sdm, nudm-sdm:am-data:read], SMF: [nudm-sdm, nudm-sdm:sm-data:read] }
steps:
  - send: token-request
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:am-data:read] }
      - requirement: unlisted-operation-scope-is-withheld
        when: { response: { status: 200 } }
        token: { excludes: [nudm-sdm:sm-data:read] }
      - requirement: stated-scope-is-the-token-scope
        when: { response: { status: 200 } }
        token: { is: as-announced }
---
id: nrf.partial-grants.service-level-only
title: A profile without operation-level scopes yields the service-level scope only
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
steps:
  - send: token-request
    scope: [nudm-sdm, nudm-sdm:am-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm] }
      - requirement: disallowed-scope-is-withheld
        when: { response: { status: 200 } }
        token: { excludes: [nudm-sdm:am-data:read] }
      - requirement: stated-scope-is-the-token-scope
        when: { response: { status: 200 } }
        token: { is: as-announced }
---
id: nrf.partial-grants.other-service
title: A service that the consumer may not use is left out, and the rest is granted
needs: [oauth2]
given:
  udm:
    nudm-sdm: { allowedNfTypes: [AMF] }
    nudm-uecm: { allowedNfTypes: [SMF] }
steps:
  - send: token-request
    scope: [nudm-uecm, nudm-sdm]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm] }
      - requirement: disallowed-scope-is-withheld
        when: { response: { status: 200 } }
        token: { excludes: [nudm-uecm] }
      - requirement: stated-scope-is-the-token-scope
        when: { response: { status: 200 } }
        token: { is: as-announced }
