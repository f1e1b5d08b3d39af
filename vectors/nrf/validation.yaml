# yaml-language-server: $schema=../schemas/nrf-vector.json
# The file's name puts these cases last, since they may upset a frail NRF.
id: nrf.validation.not-json
title: A profile that is no JSON object gets 400 with its cause
given: { udm: { nudm-sdm: {} } }
steps:
  - send: register
    body: { text: '{"nfInstanceId":', mediaType: application/json }
    expect: &refused # 415 is open to a server that finds the fault by inspecting the content (5.2.7.2, NOTE 3).
      - requirement: unreadable-request-gets-400
        response: { status: [400, 415] }
      - requirement: nrf-error-has-its-cause
        when: { response: { status: 400 } }
        response: { problem: { cause: [any] } }
  - { send: register, body: { json: [] }, expect: *refused }
  - { send: subscribe, body: { text: '{"subscrCond":', mediaType: application/json }, expect: *refused }
---
id: nrf.validation.missing-members
title: A profile without a mandatory member gets 400
steps:
  - send: register
    omit: [nfStatus]
    expect: &refused
      - requirement: nrf-refuses-a-flawed-request
        response: { status: [4xx, 5xx] }
      - requirement: flawed-request-gets-400
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 400 }
      - requirement: nrf-error-has-its-cause
        when: { response: { status: 400 } }
        response: { problem: { cause: [any] } }
  - { send: register, omit: [nfType], expect: *refused }
  - { send: register, omit: [nfInstanceId], expect: *refused }
  - { send: register, omit: [fqdn, ipv4Addresses, ipv6Addresses, nfServices], expect: *refused }
  - { send: register, assume: { response: { status: 2xx } } }
  - { send: discover, assume: { response: { status: 200 } } }
---
id: nrf.validation.out-of-range
title: A profile with a value of the wrong range, form or type gets 400
scas: [TS 33.117 4.3.6.4]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: register, members: { load: 100, capacity: 65535 }, assume: { response: { status: 2xx } } }
  - send: register
    members: { load: 101 }
    expect: &refused
      - requirement: nrf-refuses-a-flawed-request
        response: { status: [4xx, 5xx] }
      - requirement: flawed-request-gets-400
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 400 }
  - { send: register, members: { capacity: 65536 }, expect: *refused }
  - { send: register, members: { capacity: -1 }, expect: *refused }
  - { send: register, members: { capacity: seven }, expect: *refused }
  - { send: register, members: { sNssais: [{ sst: 256 }] }, expect: *refused }
  - { send: register, members: { sNssais: [{ sst: 1, sd: xyz }] }, expect: *refused }
  - { send: register, members: { nsiList: [] }, expect: *refused }
  - { send: register, assume: { response: { status: 2xx } } }
---
id: nrf.validation.refusal-changes-nothing
title: A replacement that is refused leaves the old profile
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: register
    services: { nudm-ee: {} }
    members: { capacity: seven }
    onlyIf: { match: { response: { status: 4xx } }, otherwise: The NRF does not refuse the flawed profile. }
  - send: discover
    expect:
      - requirement: refused-profile-is-not-stored
        found:
          profile:
            has: { nfServices: [{ serviceName: nudm-sdm }] }
            lacks: { nfServices: [{ serviceName: nudm-ee }] }
---
id: nrf.validation.patch
title: A patch that is malformed, or whose result would be, is refused as the client's error
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: register, members: { load: 11 }, assume: { response: { status: 2xx } } }
  - send: update
    patch: [{ op: replace, path: /load, value: 101 }]
    expect: &refused
      - requirement: nrf-refuses-a-flawed-request
        response: { status: 4xx }
  - { send: update, patch: [{ path: /load, value: 12 }], expect: *refused }
  - {
      send: update,
      body: { json: { op: remove, path: /load }, mediaType: application/json-patch+json },
      expect: *refused,
    }
---
id: nrf.validation.subscription
title: A flawed subscription, or a flawed renewal, gets 400
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: { response: { status: 2xx } } }
  - send: subscribe
    omit: [nfStatusNotificationUri]
    expect: &refused
      - requirement: nrf-refuses-a-flawed-request
        response: { status: [4xx, 5xx] }
      - requirement: flawed-request-gets-400
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 400 }
  - { send: subscribe, members: { validityTime: tomorrow }, expect: *refused }
  - { send: renew, patch: [{ path: /validityTime, value: <in-an-hour> }], expect: *refused }
---
id: nrf.validation.discovery
title: A discovery with a malformed parameter gets 400
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, members: { snssais: [{ sst: 1 }] }, assume: { response: { status: 200 } } }
  - send: discover
    members: { snssais: '[{"sst":' }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect: &refused
      - requirement: nrf-refuses-a-flawed-request
        response: { status: [4xx, 5xx] }
      - requirement: flawed-request-gets-400
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 400 }
  - { send: discover, members: { target-nf-instance-id: no-uuid }, expect: *refused }
---
id: nrf.validation.repeated-member
title: A body with the same member twice is refused, and a valid one is served after it
scas: [TS 33.117 4.3.6.3]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: { response: { status: 2xx } } }
  - send: register
    flaw: repeated-member
    expect: &refused
      - requirement: nrf-repeated-member-is-refused
        response: { status: [4xx, 5xx] }
  - { send: register, flaw: repeated-inner-member, expect: *refused }
  - { send: subscribe, flaw: repeated-member, expect: *refused }
  - send: register
    expect:
      - requirement: nrf-repeated-member-is-refused
        response: { status: 2xx }
---
id: nrf.validation.message-limits
title: A profile that is nested too deeply or has too many leaves is refused
scas: [TS 33.117 4.3.6.4]
needs: [security-assurance]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: register, members: { vendorSpecific-032473: { inner: 1 } }, assume: { response: { status: 2xx } } }
  - send: register
    flaw: too-deep
    expect: &refused
      - requirement: excessive-body-is-refused
        response: { status: [4xx, 5xx] }
  - { send: register, flaw: too-many-leaves, expect: *refused }
  - { send: register, assume: { response: { status: 2xx } } }
---
id: nrf.validation.service-map
title: A service in the map is validated like one in the list
needs: [service-map]
steps:
  - send: register
    serviceMap: true
    services: { nudm-sdm: { members: { versions: v2 } } }
    expect:
      - requirement: nrf-refuses-a-flawed-request
        response: { status: [4xx, 5xx] }
