# yaml-language-server: $schema=../schemas/nrf-vector.json
# Each query names the instance, so that the NRF's other UDMs cannot crowd it out.
id: nrf.discovery.service-names
title: A profile is found that has one of the services asked for
given:
  udm:
    nudm-sdm: {}
steps:
  - path: /nnrf-disc/v1/nf-instances
    query: target-nf-type=UDM&requester-nf-type=AMF&target-nf-instance-id=<udm.nfinst>&service-names=nudm-sdm
    assume: { response: { status: 200 } }
    expect:
      - requirement: matching-profile-is-found
        response: { status: 200, body: { has: { nfInstances: [{ nfInstanceId: <udm.nfinst> }] } } }
  - path: /nnrf-disc/v1/nf-instances
    query: target-nf-type=UDM&requester-nf-type=AMF&target-nf-instance-id=<udm.nfinst>&service-names=nudm-ee,nudm-sdm
    expect:
      - requirement: matching-profile-is-found
        response: { status: 200, body: { has: { nfInstances: [{ nfInstanceId: <udm.nfinst> }] } } }
---
id: nrf.discovery.status
title: A profile is not found while it is undiscoverable, nor once it is removed
given:
  udm:
    nudm-sdm: {}
steps:
  - path: /nnrf-disc/v1/nf-instances
    query: target-nf-type=UDM&requester-nf-type=AMF&target-nf-instance-id=<udm.nfinst>
    assume: { response: { body: { has: { nfInstances: [{ nfInstanceId: <udm.nfinst> }] } } } }
  - send: register
    members: { nfStatus: UNDISCOVERABLE }
    assume: { response: { status: 2xx } }
  - path: /nnrf-disc/v1/nf-instances
    query: target-nf-type=UDM&requester-nf-type=AMF&target-nf-instance-id=<udm.nfinst>
    expect:
      - requirement: only-registered-profiles-are-found
        response: { body: { lacks: { nfInstances: [{ nfInstanceId: <udm.nfinst> }] } } }
  - send: deregister
    assume: { response: { status: 2xx } }
  - path: /nnrf-disc/v1/nf-instances
    query: target-nf-type=UDM&requester-nf-type=AMF&target-nf-instance-id=<udm.nfinst>
    expect:
      - requirement: only-registered-profiles-are-found
        response: { body: { lacks: { nfInstances: [{ nfInstanceId: <udm.nfinst> }] } } }
---
id: nrf.discovery.whole-profile
title: A profile is found with what a consumer needs to call it
steps:
  - send: register
    members: { fqdn: udm.sbi-conform.test, interPlmnFqdn: udm.edge.sbi-conform.test }
    services:
      nudm-sdm:
        members: &service
          apiPrefix: /site-a
          ipEndPoints: [{ ipv4Address: 127.0.0.9, port: 8123 }]
          versions: [{ apiVersionInUri: v2, apiFullVersion: 2.3.7 }]
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
    expect:
      - requirement: result-has-the-addresses
        found: { profile: { has: { nfType: UDM, nfStatus: REGISTERED, fqdn: udm.sbi-conform.test } } }
      - requirement: result-has-the-addresses
        found: { profile: { has: { nfServices: [*service] } } }
      - requirement: result-has-the-inter-plmn-fqdn
        found: { profile: { has: { interPlmnFqdn: udm.edge.sbi-conform.test } } }
---
id: nrf.discovery.all-that-match
title: Every NF that matches is found
given: { udm: { nudm-pp: {} }, udm-2: { nudm-sdm: {}, nudm-pp: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    by: type
    members: { service-names: [nudm-pp] }
    expect:
      - requirement: all-that-match-are-found
        found: { includes: [udm, udm-2] }
---
id: nrf.discovery.service-status
title: A service is not found while it is undiscoverable
given: { udm: { nudm-sdm: {}, nudm-uecm: {} } }
steps:
  - send: discover
    assume: { found: { profile: { has: { nfServices: [{ serviceName: nudm-uecm }] } } } }
  - send: register
    services: { nudm-sdm: {}, nudm-uecm: { members: { nfServiceStatus: UNDISCOVERABLE } } }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
    expect:
      - requirement: only-registered-services-are-found
        found: { profile: { lacks: { nfServices: [{ serviceName: nudm-uecm }] } } }
---
id: nrf.discovery.no-match
title: A discovery that matches nothing gets an empty result
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - { send: deregister, assume: { response: { status: 2xx } } }
  - send: discover
    expect:
      - requirement: no-match-is-an-empty-result
        response: { status: 200 }
        found: { excludes: [udm] }
---
id: nrf.discovery.mandatory-parameters
title: A discovery without one of the two NF types gets 400 with its cause
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    omit: [target-nf-type]
    expect: &refused
      - requirement: incomplete-discovery-is-refused
        response: { status: [400, 403] }
      - requirement: nrf-error-has-its-cause
        when: { response: { status: 400 } }
        # The table's cause for a missing parameter, and the one that its clause gives for any breach of the schema.
        response: { problem: { cause: [MANDATORY_QUERY_PARAM_MISSING, INVALID_MSG_FORMAT] } }
  - { send: discover, omit: [requester-nf-type], expect: *refused }
---
id: nrf.discovery.complex-query
title: A complex query is applied or refused, and never ignored
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    by: type
    members:
      complex-query: { cnfUnits: [{ cnfUnit: [{ attr: target-nf-instance-id, value: <udm-2.nfinst> }] }] }
    expect:
      - requirement: complex-query-is-not-ignored
        response: { status: [200, 4xx, 501] }
      - requirement: complex-query-is-not-ignored
        when: { response: { status: 200 } }
        found: { excludes: [udm] }
      - requirement: complex-query-is-not-ignored
        when: { response: { status: [4xx, 501] } }
        response: { problem: { cause: [INVALID_QUERY_PARAM], invalidParams: [complex] } }
---
id: nrf.discovery.stale-tag
title: A conditional discovery gets the result once it has changed
given: { udm: { nudm-sdm: {} } }
steps:
  - send: discover
    assume: { found: { includes: [udm] } }
    onlyIf:
      { match: { response: { headers: { ETag: present } } }, otherwise: The NRF gives its results no entity tags. }
  - { send: register, services: { nudm-ee: {} }, assume: { response: { status: 2xx } } }
  - { send: discover, assume: { found: &changed { profile: { has: { nfServices: [{ serviceName: nudm-ee }] } } } } }
  - send: discover
    headers: { If-None-Match: <etag-1> }
    expect:
      - requirement: changed-result-is-sent
        found: *changed
---
id: nrf.discovery.from-another-plmn
title: A requester of another PLMN gets the interPlmnFqdn as the FQDN
steps:
  - send: register
    members: { fqdn: udm.sbi-conform.test, interPlmnFqdn: &edge udm.edge.sbi-conform.test }
    assume: { response: { status: 2xx } }
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    members: { target-plmn-list: [{ mcc: <mcc>, mnc: <mnc> }], requester-plmn-list: [{ mcc: "999", mnc: "98" }] }
    onlyIf:
      { match: { found: { includes: [udm] } }, otherwise: The NRF does not serve requesters of the test PLMN 999-98. }
    expect:
      - requirement: other-plmn-gets-the-outer-name
        found: { profile: { has: { fqdn: *edge }, lacks: { interPlmnFqdn: *edge } } }
