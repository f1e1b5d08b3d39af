# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.management.register-and-deregister
title: A profile is registered with 201, removed with 204, and then unknown
steps:
  - send: register
    expect:
      - requirement: registration-gets-201
        response: { status: 201, headers: { Location: present } }
  - send: deregister
    expect:
      - requirement: deregistration-gets-204
        response: { status: 204 }
  - send: deregister
    expect:
      - requirement: unknown-instance-gets-404
        response: { status: 404 }
---
id: nrf.management.update
title: A profile is replaced with 200 and takes a heartbeat, until it is removed
given:
  udm:
    nudm-sdm: {}
steps:
  - send: register
    members: { capacity: 7 }
    expect:
      - requirement: replacement-gets-200
        response: { status: 200 }
  - send: heartbeat
    expect:
      - requirement: heartbeat-is-accepted
        response: { status: [200, 204] }
  - send: deregister
    assume: { response: { status: 2xx } }
  - send: heartbeat
    expect:
      - requirement: unknown-instance-gets-404
        response: { status: 404 }
---
id: nrf.management.user-agent
title: A request is served with every form of User-Agent that 5.2.2.2 describes
given:
  udm:
    nudm-sdm: {}
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: register
    headers: { User-Agent: UDM-<udm.nfinst> }
    expect: &served
      - requirement: nrf-serves-legal-user-agent
        response: { status: 2xx }
  - send: register
    headers: { User-Agent: UDM-nf1.sbi-conform.test Lab/2.1 (build 7) }
    expect: *served
  - send: register
    headers: { User-Agent: udm-<udm.nfinst> }
    expect: *served
---
id: nrf.management.upper-case-id
title: An instance id in upper case names the same instance
given:
  udm:
    nudm-sdm: {}
steps:
  - send: heartbeat
    assume: { response: { status: 2xx } }
  - send: heartbeat
    path: /nnrf-nfm/v1/nf-instances/<udm.nfinstInUpperCase>
    expect:
      - requirement: instance-id-has-no-case
        response: { status: 2xx }
