# yaml-language-server: $schema=../schemas/nrf-vector.json
# An NF is first found without the filter, so that its absence can only be the filter's doing.
id: nrf.filters.instance-id
title: Discovery by instance id
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { target-nf-instance-id: <udm.nfinst>, service-names: [nudm-sdm] }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { target-nf-instance-id: <udm-2.nfinst> }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [udm] }
---
id: nrf.filters.fqdn
title: Discovery by FQDN
steps:
  - send: register
    members: { fqdn: udm1.sbi-conform.test }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { target-nf-fqdn: udm1.sbi-conform.test }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { target-nf-fqdn: udm2.sbi-conform.test }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect: &hidden
      - requirement: plain-filter-is-applied
        found: { excludes: [udm] }
  - send: discover
    by: type
    members: { target-nf-fqdn: sbi-conform.test }
    expect: *hidden
---
id: nrf.filters.service-name
title: Discovery by service name
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { service-names: [nudm-sdm] }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { service-names: [nudm-sdm, nudm-pp] }
    expect: *found
  - send: discover
    by: type
    members: { service-names: [nudm-uecm] }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect: &hidden
      - requirement: services-are-those-named
        found: { excludes: [udm] }
  - send: discover
    by: type
    members: { service-names: [nudm-ee, nudm-pp] }
    expect: *hidden
---
id: nrf.filters.slice
title: Discovery by slice, whose SST and SD must both be equal
steps:
  - send: register
    members: { sNssais: [{ sst: 1, sd: c0f00a }, { sst: 1, sd: c0f00b }] }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { snssais: [{ sst: 1, sd: c0f00a }] }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { snssais: [{ sst: 1, sd: c0f00c }, { sst: 1, sd: c0f00b }] }
    expect: *found
  - send: discover
    by: type
    members: { snssais: [{ sst: 1, sd: c0f00c }] }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect: &hidden
      - requirement: slices-are-those-named
        found: { excludes: [udm] }
  - send: discover
    by: type
    members: { snssais: [{ sst: 2, sd: c0f00a }] }
    expect: *hidden
  - send: discover
    by: type
    members: { snssais: [{ sst: 1 }] }
    expect: *hidden
---
id: nrf.filters.slice-without-sd
title: A slice without an SD matches none with an SD
steps:
  - send: register
    members: { sNssais: [{ sst: 1 }] }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { snssais: [{ sst: 1 }] }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { snssais: [{ sst: 1, sd: c0f00a }] }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: slices-are-those-named
        found: { excludes: [udm] }
---
id: nrf.filters.nsi
title: Discovery by slice instance
steps:
  - send: register
    members: { nsiList: [lab-nsi-1, lab-nsi-2] }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { nsi-list: [lab-nsi-2] }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { nsi-list: [lab-nsi-3] }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [udm] }
---
id: nrf.filters.supi
title: Discovery by SUPI, at both ends of a range and just beyond them
steps:
  - send: register
    members:
      udmInfo:
        supiRanges:
          - { start: <mcc><mnc>999900100, end: <mcc><mnc>999900199 }
          - { start: <mcc><mnc>999900300, end: <mcc><mnc>999900399 }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { supi: imsi-<mcc><mnc>999900100 }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { supi: imsi-<mcc><mnc>999900199 }
    expect: *found
  - send: discover
    by: type
    members: { supi: imsi-<mcc><mnc>999900350 }
    expect: *found
  - send: discover
    by: type
    members: { supi: imsi-<mcc><mnc>999900099 }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect: &hidden
      - requirement: plain-filter-is-applied
        found: { excludes: [udm] }
  - send: discover
    by: type
    members: { supi: imsi-<mcc><mnc>999900200 }
    expect: *hidden
---
id: nrf.filters.gpsi
title: Discovery by GPSI
steps:
  - send: register
    members: { udmInfo: { gpsiRanges: [{ start: "99990000100", end: "99990000199" }] } }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { gpsi: msisdn-99990000150 }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { gpsi: msisdn-99990000200 }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [udm] }
---
id: nrf.filters.routing-indicator
title: Discovery by routing indicator
steps:
  - send: register
    members: { udmInfo: { routingIndicators: ["9871", "9872"] } }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { routing-indicator: "9872" }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { routing-indicator: "9873" }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [udm] }
---
id: nrf.filters.group
title: Discovery by group
steps:
  - send: register
    members: { udmInfo: { groupId: lab-group-1 } }
    assume: { response: { status: 2xx } }
  - send: discover
    assume: { found: { includes: [udm] } }
  - send: discover
    by: type
    members: { group-id-list: [lab-group-1] }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    by: type
    members: { group-id-list: [lab-group-2, lab-group-1] }
    expect: *found
  - send: discover
    by: type
    members: { group-id-list: [lab-group-2] }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [udm] }
---
id: nrf.filters.dnn
title: Discovery by DNN, which must be served in the slice that is named
steps:
  - send: register
    for: smf
    services: { nsmf-pdusession: {} }
    members:
      sNssais: [{ sst: 1, sd: c0f00a }, { sst: 1, sd: c0f00b }]
      smfInfo:
        sNssaiSmfInfoList:
          - { sNssai: { sst: 1, sd: c0f00a }, dnnSmfInfoList: [{ dnn: lab-one }, { dnn: lab-two }] }
          - { sNssai: { sst: 1, sd: c0f00b }, dnnSmfInfoList: [{ dnn: lab-three }] }
    assume: { response: { status: 2xx } }
  - send: discover
    for: smf
    assume: { found: { includes: [smf] } }
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-two }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [smf] }
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-three, snssais: [{ sst: 1, sd: c0f00b }] }
    expect: *found
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-four }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect: &hidden
      - requirement: plain-filter-is-applied
        found: { excludes: [smf] }
  - send: discover
    for: smf
    by: type
    members: { dnn: lab }
    expect: *hidden
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-three, snssais: [{ sst: 1, sd: c0f00a }] }
    expect: *hidden
---
id: nrf.filters.dnn-operator
title: A DNN matches with or without its operator identifier
steps:
  - send: register
    for: smf
    services: { nsmf-pdusession: {} }
    members:
      sNssais: [{ sst: 1, sd: c0f00a }]
      smfInfo:
        sNssaiSmfInfoList:
          - { sNssai: { sst: 1, sd: c0f00a }, dnnSmfInfoList: [{ dnn: lab-one }, { dnn: lab-two.<operator-id> }] }
    assume: { response: { status: 2xx } }
  - send: discover
    for: smf
    assume: { found: { includes: [smf] } }
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-one.<operator-id> }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [smf] }
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-two }
    expect: *found
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-two.<operator-id> }
    expect: *found
  - send: discover
    for: smf
    by: type
    members: { dnn: lab-two.mnc998.mcc999.gprs }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [smf] }
---
id: nrf.filters.tai
title: Discovery by tracking area, from a list and from a range
steps:
  - send: register
    for: amf-2
    services: { namf-comm: {} }
    members:
      amfInfo:
        amfRegionId: fe
        amfSetId: 3fe
        guamiList: [{ plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: feff81 }]
        taiList: [{ plmnId: { mcc: <mcc>, mnc: <mnc> }, tac: c0f001 }]
        taiRangeList: [{ plmnId: { mcc: <mcc>, mnc: <mnc> }, tacRangeList: [{ start: c0f010, end: c0f01f }] }]
    assume: { response: { status: 2xx } }
  - send: discover
    from: smf
    for: amf-2
    assume: { found: { includes: [amf-2] } }
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { tai: { plmnId: { mcc: <mcc>, mnc: <mnc> }, tac: c0f001 } }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [amf-2] }
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { tai: { plmnId: { mcc: <mcc>, mnc: <mnc> }, tac: c0f01f } }
    expect: *found
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { tai: { plmnId: { mcc: <mcc>, mnc: <mnc> }, tac: c0f020 } }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [amf-2] }
---
id: nrf.filters.amf-set
title: Discovery by AMF region and set
steps:
  - send: register
    for: amf-2
    services: { namf-comm: {} }
    members:
      amfInfo:
        amfRegionId: fe
        amfSetId: 3fe
        guamiList: [{ plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: feff81 }]
    assume: { response: { status: 2xx } }
  - send: discover
    from: smf
    for: amf-2
    assume: { found: { includes: [amf-2] } }
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { amf-region-id: fe }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [amf-2] }
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { amf-region-id: fe, amf-set-id: 3fe }
    expect: *found
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { amf-region-id: fd }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect: &hidden
      - requirement: plain-filter-is-applied
        found: { excludes: [amf-2] }
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { amf-region-id: fe, amf-set-id: 3fd }
    expect: *hidden
---
id: nrf.filters.guami
title: Discovery by GUAMI
steps:
  - send: register
    for: amf-2
    services: { namf-comm: {} }
    members:
      amfInfo:
        amfRegionId: fe
        amfSetId: 3fe
        guamiList: [{ plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: feff81 }]
    assume: { response: { status: 2xx } }
  - send: discover
    from: smf
    for: amf-2
    assume: { found: { includes: [amf-2] } }
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { guami: { plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: feff81 } }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [amf-2] }
  - send: discover
    from: smf
    for: amf-2
    by: type
    members: { guami: { plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: fdff41 } }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: plain-filter-is-applied
        found: { excludes: [amf-2] }
---
id: nrf.filters.unrestricted
title: An NF that lists no slices or slice instances is found for any, and in its own PLMN
steps:
  - { send: register, omit: [sNssais], assume: { response: { status: 2xx } } }
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    members: { snssais: [{ sst: 1, sd: c0f00a }] }
    expect: &found
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - { send: discover, members: { nsi-list: [lab-nsi-1] }, expect: *found }
  - { send: discover, members: { target-plmn-list: [{ mcc: <mcc>, mnc: <mnc> }] }, expect: *found }
---
id: nrf.filters.type
title: An NF is found only under its own type
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    members: { target-nf-type: AUSF }
    expect: &hidden
      - requirement: result-is-of-the-target-type
        found: { excludes: [udm] }
  - { send: discover, by: type, members: { target-nf-type: AUSF }, expect: *hidden }
---
id: nrf.filters.all-must-match
title: An NF that matches one filter and not another is not found
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: register, members: { sNssais: [{ sst: 1, sd: c0f00a }] }, assume: { response: { status: 2xx } } }
  - send: discover
    members: { service-names: [nudm-sdm], snssais: [{ sst: 1, sd: c0f00a }] }
    assume: { found: { includes: [udm] } }
  - send: discover
    members: { service-names: [nudm-ee], snssais: [{ sst: 1, sd: c0f00a }] }
    onlyIf: &heeded { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores a parameter. }
    expect: &hidden
      - requirement: filters-are-all-applied
        found: { excludes: [udm] }
  - {
      send: discover,
      members: { service-names: [nudm-sdm], snssais: [{ sst: 1, sd: c0f00b }] },
      onlyIf: *heeded,
      expect: *hidden,
    }
---
id: nrf.filters.only-named-services
title: A profile comes with the services that were named, and no others
given: { udm: { nudm-sdm: {}, nudm-uecm: {}, nudm-ee: {} } }
steps:
  - send: discover
    assume: { found: { profile: { has: { nfServices: [{ serviceName: nudm-uecm }] } } } }
  - send: discover
    members: { service-names: [nudm-sdm, nudm-ee] }
    assume: { found: { includes: [udm] } }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: services-are-those-named
        found:
          profile:
            has: { nfServices: [{ serviceName: nudm-sdm }, { serviceName: nudm-ee }] }
            lacks: { nfServices: [{ serviceName: nudm-uecm }] }
---
id: nrf.filters.only-named-slices
title: A profile comes with the slices that were named, and the services that are in them
steps:
  - send: register
    members: { sNssais: [{ sst: 1, sd: c0f00a }, { sst: 1, sd: c0f00b }] }
    services:
      nudm-sdm: { members: { sNssais: [{ sst: 1, sd: c0f00a }] } }
      nudm-uecm: { members: { sNssais: [{ sst: 1, sd: c0f00b }] } }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { snssais: [{ sst: 1, sd: c0f00a }] }
    assume: { found: { profile: { has: { nfServices: [{ serviceName: nudm-sdm }] } } } }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: slices-are-those-named
        found: { profile: { lacks: { sNssais: [{ sd: c0f00b }] } } }
      - requirement: slices-are-those-named
        found: { profile: { lacks: { nfServices: [{ serviceName: nudm-uecm }] } } }
---
id: nrf.filters.set
title: Discovery by NF set
steps:
  - { send: register, assume: { response: { status: 2xx } } }
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    members: { target-nf-set-id: <udm.nfset> }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    members: { target-nf-set-id: <udm-2.nfset> }
    expect:
      - requirement: nrf-filters-by-set
        found: { excludes: [udm] }
---
id: nrf.filters.features
title: Discovery by the features of a service
steps:
  - {
      send: register,
      services: { nudm-sdm: { members: { supportedFeatures: "5" } } },
      assume: { response: { status: 2xx } },
    }
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    members: { service-names: [nudm-sdm], required-features: ["4"] }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    members: { service-names: [nudm-sdm], required-features: ["6"] }
    expect:
      - requirement: nrf-filters-by-features
        found: { excludes: [udm] }
---
id: nrf.filters.exclusion
title: Discovery without the instances that are named
steps:
  - { send: register, assume: { response: { status: 2xx } } }
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: discover
    members: { exclude-nfinst-list: [<udm-2.nfinst>] }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    members: { exclude-nfinst-list: [<udm.nfinst>] }
    expect:
      - requirement: nrf-excludes-instances
        found: { excludes: [udm] }
---
id: nrf.filters.limit
title: A result has no more profiles than its limit
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - { send: discover, assume: { found: { includes: [udm] } } }
  - { send: discover, for: udm-2, assume: { found: { includes: [udm-2] } } }
  - send: discover
    by: type
    members: { limit: 1 }
    expect:
      - requirement: filtered-profile-is-found
        response: { status: 200, body: { has: { nfInstances: [{ nfType: UDM }] } } }
      - requirement: nrf-limits-results
        when: { response: { status: 200 } }
        found: { atMost: 1 }
  - send: discover
    members: { limit: 1 }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    for: udm-2
    members: { limit: 1 }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm-2] }
---
id: nrf.filters.preferred-locality
title: Where there is room for one NF, it is the one in the preferred locality
needs: [result-limit]
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - { send: register, members: { locality: lab-east }, assume: &done { response: { status: 2xx } } }
  - { send: register, for: udm-2, members: { locality: lab-west }, assume: *done }
  - send: discover
    by: type
    members: { preferred-locality: lab-west, limit: 1 }
    onlyIf: { match: { found: { heeded: true } }, otherwise: The NRF says that it ignores this parameter. }
    expect:
      - requirement: preferred-locality-comes-first
        found: { includes: [udm-2], excludes: [udm] }
  - send: discover
    by: type
    members: { preferred-locality: lab-east, limit: 1 }
    expect:
      - requirement: preferred-locality-comes-first
        found: { includes: [udm], excludes: [udm-2] }
