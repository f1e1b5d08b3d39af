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
