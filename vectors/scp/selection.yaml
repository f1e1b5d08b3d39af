# yaml-language-server: $schema=../schemas/vector.json
id: scp.selection.delegated
title: The SCP finds a producer by NF type and service name alone
steps:
  - send: nudm-sdm/get-am-data
    route: type
    expect:
      - requirement: discovers-for-consumers
        udm: { requests: { atLeast: 1 } }
---
id: scp.selection.nf-set
title: The SCP selects within the named NF set
given:
  udm-preferred: { set: c, priority: 1 }
  udm-a: { set: a }
  udm-b: { set: b }
steps:
  - send: nudm-sdm/get-am-data
    to: udm-a
    route: set
    expect:
      - requirement: selects-within-the-named-set
        reached: [udm-a]
  - send: nudm-sdm/get-am-data
    to: udm-b
    route: set
    expect:
      - requirement: selects-within-the-named-set
        reached: [udm-b]
---
id: scp.selection.service-set
title: The SCP selects within the named NF service set
given:
  udm-preferred: { instance: one, services: [nudm-sdm], serviceSet: c, priority: 1 }
  udm-a: { instance: one, services: [nudm-sdm], serviceSet: a }
  udm-b: { instance: one, services: [nudm-sdm], serviceSet: b }
steps:
  - send: nudm-sdm/get-am-data
    to: udm-a
    route: set
    headers:
      3gpp-Sbi-Discovery-target-nf-set-id: []
      3gpp-Sbi-Discovery-target-nf-service-set-id: <udm-a.nfserviceset>
    expect:
      - requirement: selects-within-the-named-set
        reached: [udm-a]
  - send: nudm-sdm/get-am-data
    to: udm-b
    route: set
    headers:
      3gpp-Sbi-Discovery-target-nf-set-id: []
      3gpp-Sbi-Discovery-target-nf-service-set-id: <udm-b.nfserviceset>
    expect:
      - requirement: selects-within-the-named-set
        reached: [udm-b]
---
id: scp.selection.amf-set
title: The SCP selects within the named AMF region and set
given:
  amf-preferred: { set: c, priority: 1 }
  amf-a: { set: a }
  amf-b: { set: b }
steps:
  - send: namf-comm/assign-ebi
    to: amf-a
    route: set
    headers:
      3gpp-Sbi-Discovery-target-nf-set-id: []
      3gpp-Sbi-Discovery-amf-region-id: <amf-a.amfRegionId>
      3gpp-Sbi-Discovery-amf-set-id: <amf-a.amfSetId>
    expect:
      - requirement: selects-within-the-named-set
        reached: [amf-a]
  - send: namf-comm/assign-ebi
    to: amf-b
    route: set
    headers:
      3gpp-Sbi-Discovery-target-nf-set-id: []
      3gpp-Sbi-Discovery-amf-region-id: <amf-b.amfRegionId>
      3gpp-Sbi-Discovery-amf-set-id: <amf-b.amfSetId>
    expect:
      - requirement: selects-within-the-named-set
        reached: [amf-b]
---
id: scp.selection.instance
title: The SCP selects the named NF instance
given:
  udm-preferred: { priority: 1 }
  udm-a: {}
  udm-b: {}
steps:
  - send: nudm-sdm/get-am-data
    to: udm-a
    route: instance
    expect:
      - requirement: selects-within-the-named-set
        reached: [udm-a]
  - send: nudm-sdm/get-am-data
    to: udm-b
    route: instance
    expect:
      - requirement: selects-within-the-named-set
        reached: [udm-b]
---
id: scp.selection.slice
title: Within a set, the SCP selects by slice
given:
  smf-preferred: { sd: "C00003", priority: 1 }
  smf-a: { sd: "A08923" }
  smf-b: { sd: "0023F1" }
steps:
  - send: nsmf-pdusession/create-sm-context
    to: smf-a
    route: set
    expect:
      - requirement: selects-within-the-named-set
        reached: [smf-a]
  - send: nsmf-pdusession/create-sm-context
    to: smf-b
    route: set
    expect:
      - requirement: selects-within-the-named-set
        reached: [smf-b]
---
id: scp.selection.plmn
title: The SCP selects by PLMN id
needs: [delegated-discovery]
given:
  udm-preferred: { foreign: true, set: foreign, priority: 1 }
  udm-home: {}
steps:
  - send: nudm-sdm/get-am-data
    to: udm-home
    route: type
    headers:
      3gpp-Sbi-Discovery-target-plmn-list: "[<udm-home.plmn>]"
      3gpp-Sbi-Discovery-requester-plmn-list: "[<consumer.plmn>]"
    expect:
      - requirement: selects-within-the-named-set
        reached: [udm-home]
---
id: scp.selection.dnn
title: The SCP selects by DNN
needs: [delegated-discovery]
given:
  smf-preferred: { dnn: ims, priority: 1 }
  smf-a: { dnn: internet }
  smf-b: { dnn: enterprise }
steps:
  - send: nsmf-pdusession/create-sm-context
    to: smf-a
    route: set
    headers:
      3gpp-Sbi-Discovery-dnn: internet
    onlyIf:
      not: { response: { status: 400, problem: { cause: INVALID_DISCOVERY_PARAM } } }
      otherwise: The SCP rejects this factor as unsupported, as 6.10.3.2 allows.
    expect:
      - requirement: every-factor-counts
        reached: [smf-a]
  - send: nsmf-pdusession/create-sm-context
    to: smf-b
    route: set
    headers:
      3gpp-Sbi-Discovery-dnn: enterprise
    expect:
      - requirement: every-factor-counts
        reached: [smf-b]
---
id: scp.selection.group
title: The SCP selects by NF group
needs: [delegated-discovery]
given:
  udm-preferred: { group: c, priority: 1 }
  udm-a: { group: a }
  udm-b: { group: b }
steps:
  - send: nudm-sdm/get-am-data
    to: udm-a
    route: set
    headers:
      3gpp-Sbi-Discovery-group-id-list: <udm-a.groupId>
    onlyIf:
      not: { response: { status: 400, problem: { cause: INVALID_DISCOVERY_PARAM } } }
      otherwise: The SCP rejects this factor as unsupported, as 6.10.3.2 allows.
    expect:
      - requirement: every-factor-counts
        reached: [udm-a]
  - send: nudm-sdm/get-am-data
    to: udm-b
    route: set
    headers:
      3gpp-Sbi-Discovery-group-id-list: <udm-b.groupId>
    expect:
      - requirement: every-factor-counts
        reached: [udm-b]
---
id: scp.selection.required-features
title: The SCP selects a producer that has the required features
needs: [delegated-discovery]
given:
  udm-preferred: { features: "1", priority: 1 }
  udm-a: { features: "3" }
  udm-b: { features: "5" }
steps:
  - send: nudm-sdm/subscribe
    to: udm-a
    route: set
    headers:
      3gpp-Sbi-Discovery-required-features: "2"
    onlyIf:
      not: { response: { status: 400, problem: { cause: INVALID_DISCOVERY_PARAM } } }
      otherwise: The SCP rejects this factor as unsupported, as 6.10.3.2 allows.
    expect:
      - requirement: every-factor-counts
        reached: [udm-a]
  - send: nudm-sdm/subscribe
    to: udm-b
    route: set
    headers:
      3gpp-Sbi-Discovery-required-features: "4"
    expect:
      - requirement: every-factor-counts
        reached: [udm-b]
---
id: scp.selection.required-features-missing
title: The SCP answers 400 when no producer has the required features
needs: [delegated-discovery]
given:
  udm: { features: "1" }
steps:
  - send: nudm-sdm/subscribe
    route: set
    headers: { 3gpp-Sbi-Discovery-required-features: "2" }
    onlyIf:
      not: { response: { status: 400, problem: { cause: INVALID_DISCOVERY_PARAM } } }
      otherwise: The SCP rejects this factor as unsupported, as 6.10.3.2 allows.
    expect:
      - requirement: missing-features-get-400
        response: { status: 400, problem: { cause: NF_DISCOVERY_FAILURE } }
---
id: scp.selection.unknown-factor
title: A factor of a later release goes into the discovery query, or is rejected as unsupported
needs: [delegated-discovery]
steps:
  - send: nudm-sdm/get-am-data
    route: set
    headers: { 3gpp-Sbi-Discovery-x-later-factor: r&d+1=blue }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      not: { response: { status: 400, problem: { cause: INVALID_DISCOVERY_PARAM } } }
      otherwise: The SCP did not ask the NRF, or rejected the factor as 6.10.3.2 allows.
    expect:
      - requirement: unknown-factor-reaches-the-nrf
        nrf.discovery: { query: { x-later-factor: r&d+1=blue } }
---
id: scp.selection.service-name
title: The request goes to the service that it is for, which the header lists first
given:
  udm-uecm: { instance: one, services: [nudm-uecm], priority: 1 }
  udm-sdm: { instance: one, services: [nudm-sdm] }
steps:
  - send: nudm-sdm/get-am-data
    headers:
      3gpp-Sbi-Discovery-service-names: nudm-sdm,nudm-uecm
    expect:
      - requirement: service-and-version-match
        reached: [udm-sdm]
---
id: scp.selection.major-version
title: The request goes to a producer of its major version
needs: [delegated-discovery]
given:
  udm-old: { services: [nudm-sdm], version: v1, priority: 1 }
  udm-current: { services: [nudm-sdm], profile: older-version-first }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    times: 2
    expect:
      - requirement: service-and-version-match
        reached: [udm-current]
---
id: scp.selection.major-version-missing
title: The SCP answers 400 when no producer has the major version
needs: [delegated-discovery]
given:
  udm: { services: [nudm-sdm], version: v1 }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    times: 2
    expect:
      - requirement: missing-version-gets-400
        response: { status: 400, problem: { cause: INVALID_API } }
        udm: { requests: 0 }
---
id: scp.selection.nrf-uri
title: The SCP discovers at the NRF that Nrf-Uri names
given:
  udm: { registered: other-nrf }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    headers:
      3gpp-Sbi-Nrf-Uri: 'nnrf-disc: "<other-nrf.apiRoot>/nnrf-disc/v1"; nnrf-oauth2: "<other-nrf.apiRoot>/oauth2"'
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
    expect:
      - requirement: named-nrf-is-used
        reached: [udm]
---
id: scp.selection.discovered-producer-down
title: With no binding, the SCP tries another member of the named set
needs: [reselection]
given:
  udm-preferred: { priority: 1, down: true }
  udm-mate: {}
steps:
  - send: nudm-sdm/get-am-data
    route: set
    expect: &moves
      - requirement: reselects-by-discovery-headers
        reached: [udm-mate]
  - send: nudm-uecm/register-amf
    route: api-root
    headers:
      3gpp-Sbi-Discovery-target-nf-set-id: <udm-preferred.nfset>
    expect: *moves
---
id: scp.selection.named-target-down
title: With no binding, the SCP tries another member of the named service set or AMF set
needs: [reselection]
given:
  smf-named: { instance: one, serviceSet: x, down: true }
  smf-twin: { instance: one, serviceSet: x }
  amf-named: { down: true }
  amf-mate: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Discovery-target-nf-service-set-id: <smf-named.nfserviceset>
    expect:
      - requirement: reselects-by-discovery-headers
        reached: [smf-twin]
  - send: namf-comm/assign-ebi
    route: api-root
    headers:
      3gpp-Sbi-Discovery-amf-region-id: <amf-named.amfRegionId>
      3gpp-Sbi-Discovery-amf-set-id: <amf-named.amfSetId>
    expect:
      - requirement: reselects-by-discovery-headers
        reached: [amf-mate]
---
id: scp.selection.forced-reselection
title: With Selection-Info's reselection=true, the request avoids its Target-apiRoot
given:
  smf-named: { priority: 1 }
  smf-mate: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-named.nfset>
      3gpp-Sbi-Selection-Info: reselection=true
    expect:
      - requirement: supports-selection-info
        reached: [smf-mate]
---
id: scp.selection.excluded-instances
title: The SCP passes over the instances and service sets that Selection-Info excludes
needs: [selection-info]
given:
  smf-a: { priority: 1 }
  smf-b: { instance: two, serviceSet: x, priority: 2 }
  smf-c: { instance: two, serviceSet: y, priority: 3 }
  smf-d: { instance: two, serviceSet: y, priority: 4 }
steps:
  - send: nsmf-pdusession/create-sm-context
    route: set
    headers:
      3gpp-Sbi-Selection-Info: not-select-nfinst=<smf-a.nfinst>
    expect:
      - requirement: excluded-entities-are-avoided
        reached: [smf-b, smf-c, smf-d]
  - send: nsmf-pdusession/create-sm-context
    route: set
    headers:
      3gpp-Sbi-Selection-Info:
        - not-select-nfinst=<smf-a.nfinst>, not-select-nfserviceset=<smf-b.nfserviceset>
        - not-select-nfservinst=<smf-c.nfservinst>; not-select-nfinst=<smf-c.nfinst>
    expect:
      - requirement: excluded-entities-are-avoided
        reached: [smf-d]
---
id: scp.selection.excluded-set
title: The SCP passes over the NF set that Selection-Info excludes
needs: [selection-info, delegated-discovery]
given:
  smf-a: { set: a, priority: 1 }
  smf-b: { set: b }
steps:
  - send: nsmf-pdusession/create-sm-context
    route: type
    headers:
      3gpp-Sbi-Selection-Info: not-select-nfset=<smf-a.nfset>
    expect:
      - requirement: excluded-entities-are-avoided
        reached: [smf-b]
---
id: scp.selection.validity
title: A cached discovery result that is in steady use does not serve past its validity period
vary: [lifetime]
# No other case has this NF type, so none meets these peers while this one waits.
given:
  udr-old: { prefix: /udr-old }
  udr-new: { prefix: /udr-new, registered: nowhere }
  nrf: { validitySeconds: 2 }
steps:
  - path: &path /nudr-dr/v1/subscription-data/<supi>/context-data
    route: set
    times: 8
    assume:
      - udr-old: { requests: { atLeast: 1 } }
  - path: *path
    route: set
    onlyIf:
      match: { nrf.discovery: { requestsSoFar: { atLeast: 1, atMost: 8 } } }
      otherwise: The SCP keeps no discovery result that is valid for so short a time.
  - { path: *path, route: set, registers: [udr-new], deregisters: [udr-old] }
  - { path: *path, route: set, until: discovery-expiry }
  - path: *path
    route: set
    expect:
      - requirement: discovery-result-expires
        reached: [udr-new]
---
id: scp.selection.validity-without-notice
title: Past its validity period, a discovery result is renewed although no notification said that it had changed
vary: [lifetime]
# No other case has this NF type, so none meets these peers while this one waits.
given:
  bsf-old: { prefix: /bsf-old }
  bsf-new: { prefix: /bsf-new, registered: nowhere }
  nrf: { validitySeconds: 2 }
steps:
  - path: &path /nbsf-management/v1/pcfBindings
    route: set
    times: 8
    assume:
      - bsf-old: { requests: { atLeast: 1 } }
  - path: *path
    route: set
    onlyIf:
      match: { nrf.discovery: { requestsSoFar: { atLeast: 1, atMost: 8 } } }
      otherwise: The SCP keeps no discovery result that is valid for so short a time.
  - { path: *path, route: set, registers: [bsf-new], deregisters: [bsf-old], unannounced: true }
  - { path: *path, route: set, until: discovery-expiry }
  - path: *path
    route: set
    expect:
      - requirement: discovery-result-is-renewed
        reached: [bsf-new]
---
id: scp.selection.nrf-uri-after-another
title: A result from one NRF does not serve a request that names another
given:
  udm: {}
  udm-other: { registered: other-nrf }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
  - send: nudm-sdm/get-am-data
    route: set
    headers:
      3gpp-Sbi-Nrf-Uri: 'nnrf-disc: "<other-nrf.apiRoot>/nnrf-disc/v1"'
    expect:
      - requirement: named-nrf-is-used
        reached: [udm-other]
---
id: scp.selection.requester-not-allowed
title: A producer that was found for one consumer does not serve a consumer whose type it does not allow
needs: [delegated-discovery]
given:
  udm-for-amfs: { allows: [AMF], priority: 1 }
  udm-for-smfs: { allows: [SMF] }
  smf: {}
steps:
  - send: nudm-sdm/get-am-data
    route: set
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
  - send: nudm-sdm/get-am-data
    from: smf
    route: set
    expect:
      - requirement: requester-is-allowed
        reached: [udm-for-smfs]
---
id: scp.selection.named-instance-down
title: With only the instance id of a target that is down, the SCP finds another in that instance or its set
needs: [reselection]
given:
  udm-named: { instance: a, serviceSet: x, down: true }
  udm-sibling: { instance: a, serviceSet: x }
  udm-mate: { serviceSet: x }
  udm-outsider: { set: other, priority: 1 }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Discovery-target-nf-instance-id: <udm-named.nfinst>
    expect:
      - requirement: reselects-from-the-instance-id
        reached: [udm-sibling, udm-mate]
