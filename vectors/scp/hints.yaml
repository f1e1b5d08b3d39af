# yaml-language-server: $schema=../schemas/vector.json
id: scp.hints.known-versions
title: The 400 INVALID_API lists the versions on offer
given:
  udm: { version: v1 }
steps:
  - send: nudm-sdm/get-am-data
    onlyIf:
      match: { response: { from: scp, problem: { cause: INVALID_API } } }
      otherwise: The SCP does not answer INVALID_API. That is reported under missing-version-gets-400.
    expect:
      - requirement: known-versions-may-be-listed
        response: { body: { has: { supportedApiVersions: [] } } }
---
id: scp.hints.no-match
title: The 400 NF_DISCOVERY_FAILURE says why no producer matches
given:
  udm: { features: "1" }
steps:
  - send: nudm-sdm/subscribe
    headers: { 3gpp-Sbi-Discovery-required-features: "2" }
    onlyIf:
      match: { response: { from: scp, problem: { cause: NF_DISCOVERY_FAILURE } } }
      otherwise: The SCP does not answer NF_DISCOVERY_FAILURE. That is reported under missing-features-get-400.
    expect:
      - requirement: no-match-may-be-explained
        response: { body: { has: { noProfileMatchInfo: {} } } }
---
id: scp.hints.attempts
title: The SCP's 504 lists the instances that it tried
needs: [reselection]
given:
  udm-bound: { down: true }
  udm-mate: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<udm-bound.nfset>
      3gpp-Sbi-Discovery-target-nf-set-id: <udm-bound.nfset>
    expect:
      - requirement: attempts-may-be-listed
        response: { headers: { 3gpp-Sbi-Response-Info: { has: { nfinst: <udm-mate.nfinst> } } } }
---
id: scp.hints.new-destination
title: After a reselection, NF-Peer-Info names the new producer
needs: [reselection]
given:
  udm-bound: { down: true }
  udm-mate: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<udm-bound.nfset>
      3gpp-Sbi-Discovery-target-nf-set-id: <udm-bound.nfset>
      3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>; dstinst=<udm-bound.nfinst>
    expect:
      - requirement: peer-info-destination-may-be-updated
        udm-mate: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { dstinst: <udm-mate.nfinst> } } } }
---
id: scp.hints.alternate-chf
title: The SCP names the secondary of the CHF that it selected
given:
  chf: { version: v3, secondary: chf-2 }
  chf-2: { version: v3 }
steps:
  - method: POST
    path: /nchf-convergedcharging/v3/chargingdata/<supi>/release
    body:
      json:
        {
          nfConsumerIdentification: { nodeFunctionality: AMF },
          invocationTimeStamp: "2024-01-01T00:00:00Z",
          invocationSequenceNumber: 2,
        }
    onlyIf:
      match: { response: { from: chf } }
      otherwise: The SCP does not select this CHF.
    expect:
      - requirement: alternate-chf-may-be-added
        response: { headers: { 3gpp-Sbi-Alternate-Chf-Id: { equals: nfinst=<chf-2.nfinst>; secondary } } }
---
id: scp.hints.alternate-chf-present
title: The CHF's own Alternate-Chf-Id crosses, and no second one is added
given:
  chf: { version: v3, secondary: chf-2 }
  chf-2: { version: v3 }
steps:
  - method: POST
    path: /nchf-convergedcharging/v3/chargingdata/<supi>/release
    body:
      json:
        {
          nfConsumerIdentification: { nodeFunctionality: AMF },
          invocationTimeStamp: "2024-01-01T00:00:00Z",
          invocationSequenceNumber: 2,
        }
    answer:
      chf: { headers: { 3gpp-Sbi-Alternate-Chf-Id: nfinst=<chf-2.nfinst>;secondary } }
    onlyIf:
      match: { response: { from: chf } }
      otherwise: The SCP does not select this CHF.
    expect:
      - requirement: present-alternate-chf-is-kept
        response: { headers: { 3gpp-Sbi-Alternate-Chf-Id: unchanged } }
