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
---
id: nrf.partial-grants.per-instance
title: The scopes of one consumer are added to those of its type, and go to no other
needs: [oauth2]
given:
  udm:
    nudm-sdm:
      allowedOperationsPerNfType: { AMF: [nudm-sdm, nudm-sdm:am-data:read] }
      allowedOperationsPerNfInstance: { amf: [nudm-sdm, nudm-sdm:sm-data:read] }
steps:
  - send: token-request
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read, nudm-sdm:nssai:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read] }
  - send: token-request
    from: amf-2
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:am-data:read] }
      - requirement: unlisted-operation-scope-is-withheld
        token: { excludes: [nudm-sdm:sm-data:read] }
  - send: token-request
    from: smf
    scope: [nudm-sdm]
    expect:
      - requirement: disallowed-scope-is-withheld
        token: { excludes: [nudm-sdm] }
---
id: nrf.partial-grants.instance-overrides
title: The scopes of one consumer replace those of its type where the profile says so
needs: [oauth2]
given:
  udm:
    nudm-sdm:
      allowedOperationsPerNfType: { AMF: [nudm-sdm, nudm-sdm:am-data:read] }
      allowedOperationsPerNfInstance: { amf: [nudm-sdm, nudm-sdm:sm-data:read] }
      allowedOperationsPerNfInstanceOverrides: true
steps:
  - send: token-request
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:sm-data:read] }
      - requirement: unlisted-operation-scope-is-withheld
        token: { excludes: [nudm-sdm:am-data:read] }
---
id: nrf.partial-grants.not-offered
title: A service that only another producer offers is left out
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
  udm-2:
    nudm-sdm: { allowedNfTypes: [SMF] }
    nudm-uecm: {}
steps:
  - send: token-request
    scope: [nudm-sdm, nudm-uecm]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm] }
      - requirement: disallowed-scope-is-withheld
        token: { excludes: [nudm-uecm] }
  - send: token-request
    for: udm-2
    scope: [nudm-sdm, nudm-uecm]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-uecm] }
      - requirement: disallowed-scope-is-withheld
        token: { excludes: [nudm-sdm] }
---
id: nrf.partial-grants.profile-level
title: The allowedNfTypes of a profile hold for each service that has none of its own
needs: [oauth2]
given:
  udm:
    nudm-sdm: {}
    nudm-uecm: { allowedNfTypes: [AMF, SMF] }
steps:
  - send: register
    members: { allowedNfTypes: [SMF] }
    assume: { response: { status: 2xx } }
  - send: token-request
    scope: [nudm-sdm, nudm-uecm]
    expect:
      - requirement: disallowed-scope-is-withheld
        token: { excludes: [nudm-sdm] }
---
id: nrf.partial-grants.after-an-update
title: A token follows the profile as it is now
needs: [oauth2]
given:
  udm:
    nudm-sdm:
      allowedOperationsPerNfType: { AMF: [nudm-sdm, nudm-sdm:am-data:read] }
steps:
  - send: token-request
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:am-data:read] }
      - requirement: unlisted-operation-scope-is-withheld
        token: { excludes: [nudm-sdm:sm-data:read] }
  - send: register
    services:
      nudm-sdm:
        allowedOperationsPerNfType: { AMF: [nudm-sdm, nudm-sdm:sm-data:read] }
    assume: { response: { status: 2xx } }
  - send: token-request
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:sm-data:read] }
      - requirement: unlisted-operation-scope-is-withheld
        token: { excludes: [nudm-sdm:am-data:read] }
---
id: nrf.partial-grants.by-type
title: A request for an NF type is cut down to what the set's profiles allow
needs: [oauth2]
given:
  udm:
    nudm-sdm:
      allowedOperationsPerNfType: { AMF: [nudm-sdm, nudm-sdm:am-data:read], SMF: [nudm-sdm, nudm-sdm:sm-data:read] }
steps:
  - send: token-request
    by: type
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:am-data:read] }
  - send: token-request
    by: type
    from: smf
    scope: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:sm-data:read]
    expect:
      - requirement: partial-request-is-granted
        token: { includes: [nudm-sdm, nudm-sdm:sm-data:read] }
