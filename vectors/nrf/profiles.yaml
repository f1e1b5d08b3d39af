# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.profiles.custom-type
title: An NF of a custom type is registered, and found with its customInfo
steps:
  - send: register
    for: custom
    members: { customInfo: &info { shelf: [3, { row: b }] } }
    expect:
      - requirement: any-nf-type-is-registered
        response: { status: 2xx }
  - send: discover
    for: custom
    onlyIf: { not: { response: { status: 403 } }, otherwise: The NRF lets no AMF discover this type. }
    expect:
      - requirement: unknown-data-is-kept
        when: { someResponse: { status: 201, body: { has: { nfInstanceId: <custom.nfinst> } } } }
        found: { profile: { has: { customInfo: *info } } }
---
id: nrf.profiles.vendor-members
title: A vendor-specific member is stored and found
steps:
  - send: register
    members: &own { vendorSpecific-032473: { shelf: [3, { row: b }] } }
    services: { nudm-sdm: { members: *own } }
    expect:
      - requirement: unknown-data-is-kept
        response: { status: 2xx }
  - send: discover
    assume: { found: { includes: [udm] } }
    expect:
      - requirement: unknown-data-is-kept
        found: { profile: { has: *own } }
      - requirement: unknown-data-is-kept
        found: { profile: { has: { nfServices: [*own] } } }
---
id: nrf.profiles.vendor-member-patch
title: A vendor-specific member can be patched
steps:
  - { send: register, members: &old { vendorSpecific-032473: { shelf: 3 } }, assume: { response: { status: 2xx } } }
  - send: discover
    onlyIf: { match: { found: { profile: { has: *old } } }, otherwise: The NRF keeps no vendor-specific members. }
  - send: update
    patch: [{ op: replace, path: /vendorSpecific-032473/shelf, value: 4 }]
    expect:
      - requirement: patch-is-applied
        response: { status: [200, 204] }
  - send: discover
    expect:
      - requirement: patch-is-applied
        found: { profile: { has: { vendorSpecific-032473: { shelf: 4 } } } }
---
id: nrf.profiles.service-map
title: The NRF takes services as a map
steps:
  - { send: register, for: udm-2, assume: { response: { status: 2xx } } }
  - { send: discover, for: udm-2, assume: { found: { includes: [udm-2] } } }
  - { send: register, serviceMap: true }
  - send: discover
    expect:
      - requirement: nrf-takes-a-service-map
        found: { profile: { has: { nfServices: [{ serviceName: nudm-sdm }] } } }
---
id: nrf.profiles.write-only-members
title: The answer to a registration does not repeat the write-only indicators
steps:
  - send: register
    members: { nfProfileChangesSupportInd: true, nfProfilePartialUpdateChangesSupportInd: true }
    assume: { response: { status: 2xx } }
    expect:
      - requirement: indicators-are-not-returned
        response: { body: { lacks: { nfProfileChangesSupportInd: true } } }
      - requirement: indicators-are-not-returned
        response: { body: { lacks: { nfProfilePartialUpdateChangesSupportInd: true } } }
---
id: nrf.profiles.upper-case-registration
title: A registration with the id in upper case replaces the one in lower case
given: { udm: { nudm-sdm: {} } }
steps:
  - send: register
    path: /nnrf-nfm/v1/nf-instances/<udm.nfinstInUpperCase>
    members: { nfInstanceId: <udm.nfinstInUpperCase> }
    expect:
      - requirement: instance-id-has-no-case
        response: { status: 200 }
---
id: nrf.profiles.replacement
title: A replacement leaves nothing of the old profile
steps:
  - send: register
    members: { capacity: 7, fqdn: old.sbi-conform.test }
    services: { nudm-sdm: {}, nudm-uecm: {} }
    assume: &done { response: { status: 2xx } }
  - send: discover
    assume: { found: { profile: { has: { nfServices: [{ serviceName: nudm-uecm }] } } } }
  - { send: register, services: { nudm-sdm: {}, nudm-ee: {} }, assume: *done }
  - send: discover
    assume: { found: { includes: [udm] } }
    expect:
      - requirement: replacement-is-complete
        found:
          profile:
            has: { nfServices: [{ serviceName: nudm-ee }] }
            lacks: { nfServices: [{ serviceName: nudm-uecm }] }
      - requirement: replacement-is-complete
        found: { profile: { lacks: { capacity: 7 } } }
      - requirement: replacement-is-complete
        found: { profile: { lacks: { fqdn: old.sbi-conform.test } } }
---
id: nrf.profiles.patch-members
title: A patch adds, replaces and removes members, and leaves the others
steps:
  - { send: register, members: { capacity: 7, load: 11 }, assume: { response: { status: 2xx } } }
  - send: discover
    onlyIf:
      match: { found: { profile: { has: { capacity: 7 } } } }
      otherwise: The NRF does not show the capacity that was registered.
  - send: update
    patch:
      - { op: replace, path: /capacity, value: 8 }
      - { op: add, path: /fqdn, value: new.sbi-conform.test }
      - { op: remove, path: /load }
    expect:
      - requirement: patch-is-applied
        response: { status: [200, 204] }
  - send: discover
    expect:
      - requirement: patch-is-applied
        found:
          profile:
            has: { capacity: 8, fqdn: new.sbi-conform.test, nfServices: [{ serviceName: nudm-sdm }] }
            lacks: { load: 11 }
---
id: nrf.profiles.patch-services
title: A patch adds and removes a service
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { profile: { has: { nfServices: [{ serviceName: nudm-sdm }] } } } } }
  - send: update
    patch:
      - op: add
        path: /nfServices/-
        value:
          serviceInstanceId: added
          serviceName: nudm-ee
          versions: [{ apiVersionInUri: v1, apiFullVersion: 1.0.0 }]
          scheme: http
          nfServiceStatus: REGISTERED
      - { op: remove, path: /nfServices/0 }
    expect:
      - requirement: patch-is-applied
        response: { status: [200, 204] }
  - send: discover
    expect:
      - requirement: patch-is-applied
        found:
          profile:
            has: { nfServices: [{ serviceName: nudm-ee }] }
            lacks: { nfServices: [{ serviceName: nudm-sdm }] }
---
id: nrf.profiles.patch-conflict
title: A patch that replaces what is not there gets 409
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: heartbeat, assume: { response: { status: 2xx } } }
  - send: update
    patch: [{ op: replace, path: /nsiList/0, value: lab-nsi-1 }]
    expect:
      - requirement: conflicting-patch-gets-409
        response: { status: 409 }
---
id: nrf.profiles.patch-is-atomic
title: Nothing stays of a patch whose last operation fails
steps:
  - { send: register, members: { capacity: 6 }, assume: { response: { status: 2xx } } }
  - { send: update, patch: [{ op: replace, path: /capacity, value: 7 }] }
  - send: discover
    onlyIf:
      match: { found: { profile: { has: { capacity: 7 } } } }
      otherwise: The NRF does not show the effect of a patch that is sound.
  - send: update
    patch:
      - { op: replace, path: /capacity, value: 8 }
      - { op: replace, path: /nsiList/0, value: lab-nsi-1 }
  # An NRF that takes the whole patch is at fault in patch-conflict, and not here.
  - send: discover
    onlyIf:
      not: { found: { profile: { has: { nsiList: [lab-nsi-1] } } } }
      otherwise: The NRF applied the operation that should have failed.
    expect:
      - requirement: patch-is-atomic
        found: { profile: { has: { capacity: 7 } } }
---
id: nrf.profiles.heartbeat-status
title: A heartbeat makes an NF undiscoverable, and discoverable again
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: update
    patch: [{ op: replace, path: /nfStatus, value: UNDISCOVERABLE }]
    assume: &done { response: { status: 2xx } }
  - send: discover
    expect:
      - requirement: heartbeat-sets-the-status
        found: { excludes: [udm] }
  - { send: heartbeat, assume: *done }
  - send: discover
    expect:
      - requirement: heartbeat-sets-the-status
        found: { profile: { has: { nfStatus: REGISTERED } } }
---
id: nrf.profiles.heartbeat-load
title: A heartbeat may carry the load
steps:
  - { send: register, members: { load: 11 }, assume: { response: { status: 2xx } } }
  - send: update
    patch:
      - { op: replace, path: /nfStatus, value: REGISTERED }
      - { op: replace, path: /load, value: 50 }
    expect:
      - requirement: heartbeat-is-accepted
        response: { status: [200, 204] }
---
id: nrf.profiles.stale-tag
title: A patch under an entity tag that is out of date gets 412, and changes nothing
steps:
  - send: register
    members: { capacity: 7 }
    assume: &done { response: { status: 2xx } }
    onlyIf: { match: { response: { headers: { ETag: present } } }, otherwise: The NRF gives no entity tags. }
  - { send: register, members: { capacity: 8 }, assume: *done }
  - send: update
    headers: { If-Match: <etag-1> }
    patch: [{ op: replace, path: /capacity, value: 9 }]
    expect:
      - requirement: stale-tag-gets-412
        response: { status: 412 }
  - send: discover
    assume: { found: { includes: [udm] } }
    expect:
      - requirement: stale-tag-gets-412
        found: { profile: { lacks: { capacity: 9 } } }
---
id: nrf.profiles.tag-outlasts-heartbeats
title: A heartbeat gets no entity tag, and leaves the current one valid
steps:
  - send: register
    members: { capacity: 7 }
    assume: &done { response: { status: 2xx } }
    onlyIf: { match: { response: { headers: { ETag: present } } }, otherwise: The NRF gives no entity tags. }
  - send: heartbeat
    assume: *done
    expect:
      - requirement: heartbeat-answer-has-no-tag
        response: { headers: { ETag: absent } }
  - send: update
    headers: { If-Match: <etag-1> }
    patch: [{ op: replace, path: /capacity, value: 8 }]
    assume: { response: { status: [2xx, 412] } }
    expect:
      - requirement: current-tag-is-accepted
        response: { status: 2xx }
