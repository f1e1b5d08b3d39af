# yaml-language-server: $schema=../schemas/nrf-vector.json
# The duties of any server in TS 29.500.
id: nrf.server.unknown-resource
title: An unknown resource gets 404, and below an instance the cause that says so
given: { udm: { nudm-sdm: {} } }
steps:
  - path: /nnrf-nfm/v1/no-such-collection
    expect: &unknown
      - requirement: nrf-unknown-resource-gets-404
        response: { status: 404 }
  - { path: /nnrf-disc/v1/no-such-collection, query: target-nf-type=UDM&requester-nf-type=AMF, expect: *unknown }
  - send: heartbeat
    path: /nnrf-nfm/v1/nf-instances/<udm.nfinst>/no-such-part
    expect:
      - requirement: nrf-unknown-resource-gets-404
        response: { status: 404 }
      - requirement: nrf-error-has-its-cause
        when: { response: { status: 404 } }
        response: { problem: { cause: [RESOURCE_URI_STRUCTURE_NOT_FOUND] } }
---
id: nrf.server.unknown-version
title: An unknown API version gets 400 INVALID_API, or 404
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { response: { status: 200 } } }
  - path: /nnrf-disc/v99/nf-instances
    query: target-nf-type=UDM&requester-nf-type=AMF
    expect:
      - requirement: nrf-refuses-unknown-version
        response: { status: [400, 404] }
      - requirement: nrf-refuses-unknown-version
        when: { response: { status: 400 } }
        response: { problem: { cause: [INVALID_API] } }
---
id: nrf.server.wrong-method
title: A method that the resource lacks gets 405 with Allow
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: register, assume: { response: { status: 2xx } } }
  - send: register
    method: POST
    expect:
      - requirement: nrf-wrong-method-gets-405
        response: { status: 405, headers: { Allow: { includes: PUT PATCH DELETE, omits: [POST] } } }
  - path: /nnrf-nfm/v1/subscriptions
    expect:
      - requirement: nrf-wrong-method-gets-405
        response: { status: 405, headers: { Allow: { includes: POST, omits: [GET] } } }
---
id: nrf.server.unknown-method
title: A method that the whole API lacks gets 501
given: { udm: { nudm-sdm: {} } }
steps:
  - send: read
    method: REPORT
    expect:
      - requirement: nrf-unknown-method-gets-501
        response: { status: 501 }
---
id: nrf.server.media-type
title: A profile or a subscription in another format gets 415
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: { response: { status: 2xx } } }
  - send: register
    body: &xml { text: "<?xml version='1.0'?>", mediaType: application/xml }
    expect: &unsupported
      - requirement: nrf-unknown-format-gets-415
        response: { status: 415 }
  - { send: subscribe, body: *xml, expect: *unsupported }
---
id: nrf.server.patch-format
title: A merge patch is applied, or gets 415 with Accept-Patch
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: heartbeat, assume: { response: { status: 2xx } } }
  - send: update
    body: { json: { nfStatus: REGISTERED }, mediaType: application/merge-patch+json }
    onlyIf: { not: { response: { status: 2xx } }, otherwise: The NRF takes merge patches too. }
    expect:
      - requirement: nrf-unknown-format-gets-415
        response: { status: 415 }
      - requirement: nrf-names-its-patch-format
        when: { response: { status: 415 } }
        response: { headers: { Accept-Patch: { includes: application/json-patch+json } } }
---
id: nrf.server.unknown-coding
title: A body in an unknown coding gets 415 with Accept-Encoding
given: { udm: { nudm-sdm: {} } }
steps:
  - send: register
    headers: { Content-Encoding: no-such-coding }
    expect:
      - requirement: nrf-unknown-coding-gets-415
        response: { status: 415, headers: { Accept-Encoding: present } }
---
id: nrf.server.gzip
title: A profile in gzip is registered, or refused as an unknown coding
given: { udm: { nudm-sdm: {} } }
steps:
  - send: register
    body: { gzip: true }
    expect:
      - requirement: nrf-takes-gzip
        response: { status: 2xx }
      - requirement: nrf-unknown-coding-gets-415
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 415, headers: { Accept-Encoding: present } }
---
id: nrf.server.options
title: OPTIONS gets one of the answers that are defined for it
given: { udm: { nudm-sdm: {} } }
steps:
  - method: OPTIONS
    path: /nnrf-nfm/v1/nf-instances
    expect:
      - requirement: options-is-answered
        response: { status: [200, 204, 403, 405, 501] }
---
id: nrf.server.options-names-gzip
title: An NRF that takes gzip says so in its answer to OPTIONS
given: { udm: { nudm-sdm: {} } }
steps:
  - send: register
    body: { gzip: true }
    onlyIf: { match: { response: { status: 2xx } }, otherwise: The NRF takes no gzip. }
  - method: OPTIONS
    path: /nnrf-nfm/v1/nf-instances
    onlyIf: { match: { response: { status: 2xx } }, otherwise: The NRF does not support OPTIONS. }
    expect:
      - requirement: nrf-options-names-the-codings
        response: { headers: { Accept-Encoding: { includes: gzip } } }
---
id: nrf.server.answer-coding
title: A result is compressed only for a requester that accepts it
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { response: { status: 200 } } }
  - send: discover
    headers: { Accept-Encoding: identity }
    expect:
      - requirement: nrf-answer-has-an-accepted-coding
        response: { status: 200, headers: { Content-Encoding: { omits: [gzip] } } }
  - send: discover
    headers: { Accept-Encoding: gzip }
    expect:
      - requirement: nrf-answer-has-an-accepted-coding
        found: { includes: [udm] }
---
id: nrf.server.unknown-discovery-parameter
title: A discovery with an unknown parameter is served without it
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    members: { of-a-later-release: "1" }
    expect:
      - requirement: unknown-factor-is-ignored
        found: { includes: [udm] }
---
id: nrf.server.unknown-list-parameter
title: A list with an unknown parameter is served, or refused with the cause that says so
needs: [list-retrieval]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: list, assume: { response: { status: 200 } } }
  - send: list
    members: { of-a-later-release: "1" }
    expect:
      - requirement: nrf-handles-unknown-parameters
        response: { status: [200, 400] }
      - requirement: nrf-handles-unknown-parameters
        when: { response: { status: 400 } }
        response: { problem: { cause: [INVALID_QUERY_PARAM], invalidParams: [of-a-later-release] } }
---
id: nrf.server.unknown-parameter-on-a-change
title: A registration, an update or a removal with an unknown query parameter gets 400 with the cause that says so
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: register, assume: { response: { status: 2xx } } }
  - send: register
    query: of-a-later-release=1
    expect: &refused
      - requirement: nrf-handles-unknown-parameters
        response: { status: 400, problem: { cause: [INVALID_QUERY_PARAM], invalidParams: [of-a-later-release] } }
  - { send: heartbeat, query: of-a-later-release=1, expect: *refused }
  - { send: deregister, query: of-a-later-release=1, expect: *refused }
---
id: nrf.server.unknown-members
title: A profile and a subscription are served with members and a service of a later release
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: { response: { status: 2xx } } }
  - send: subscribe
    members: &unknown { ofALaterRelease: { any: [1] } }
    expect: &served
      - requirement: nrf-ignores-the-unknown
        response: { status: 2xx }
  - { send: register, members: *unknown, services: { nudm-sdm: { members: *unknown } }, expect: *served }
  - { send: register, services: { nudm-sdm: {}, nudm-later: {} }, expect: *served }
---
id: nrf.server.unknown-features
title: A requester is served that has features which the NRF does not know
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: { response: { status: 2xx } } }
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: subscribe
    members: { requesterFeatures: "400000000000000" }
    expect:
      - requirement: nrf-ignores-unknown-features
        response: { status: 2xx }
  - send: discover
    members: { requester-features: "400000000000000" }
    expect: &found
      - requirement: nrf-ignores-unknown-features
        found: { includes: [udm] }
  # The mask has no greatest length.
  - { send: discover, members: { requester-features: "80000000000000000000000000000000" }, expect: *found }
---
id: nrf.server.control-headers
title: A request is served that has a priority, an overload report or a load report
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    headers: { 3gpp-Sbi-Message-Priority: "0" }
    expect: &served
      - requirement: nrf-serves-control-headers
        response: { status: 2xx }
  - { send: register, headers: { 3gpp-Sbi-Message-Priority: "31" }, expect: *served }
  - send: register
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <udm.nfinst>'
    expect: *served
  - send: register
    headers: { 3gpp-Sbi-Lci: 'Timestamp: "<date-3>"; Load-Metric: 25%; NF-Instance: <udm.nfinst>' }
    expect: *served
---
id: nrf.server.peer-info
title: The NRF sends NF-Peer-Info
given: { udm: { nudm-sdm: {} } }
steps:
  - send: discover
    headers: { 3gpp-Sbi-NF-Peer-Info: srcinst=<amf.nfinst> }
    assume: { response: { status: 200 } }
    expect:
      - requirement: nrf-sends-peer-info
        response: { headers: { 3gpp-Sbi-NF-Peer-Info: present } }
---
id: nrf.server.peer-info-is-swapped
title: NF-Peer-Info names the NRF as the source of an answer, and the consumer as its destination
needs: [server-peer-info]
given: { udm: { nudm-sdm: {} } }
steps:
  - send: discover
    headers: &own { 3gpp-Sbi-NF-Peer-Info: srcinst=<amf.nfinst> }
    expect: &swapped
      - requirement: nrf-response-has-peer-info
        response:
          headers:
            3gpp-Sbi-NF-Peer-Info: { has: { srcinst: any, dstinst: <amf.nfinst> }, lacks: { srcinst: <amf.nfinst> } }
  - { send: subscribe, headers: *own, expect: *swapped }
  - send: discover
    expect:
      - requirement: nrf-response-has-peer-info
        response: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcinst: any } } } }
