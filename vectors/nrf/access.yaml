# yaml-language-server: $schema=../schemas/nrf-vector.json
# An allowed requester finds the NF first. Another may then get an error, or a result without the NF or the service.
id: nrf.access.type-of-profile
title: A profile is not found from an NF type that it does not allow
steps:
  - send: register
    members: { allowedNfTypes: [AUSF, AMF] }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { service-names: [nudm-sdm] }
    assume: { response: { status: 200 } }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    from: smf
    members: { service-names: [nudm-sdm] }
    expect:
      - requirement: only-allowed-requesters-find
        found: { excludes: [udm] }
---
id: nrf.access.type-of-service
title: A service is not found from an NF type that it does not allow
steps:
  - send: register
    services: { nudm-sdm: { members: { allowedNfTypes: [AUSF, AMF] } } }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { service-names: [nudm-sdm] }
    assume: { response: { status: 200 } }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    from: smf
    members: { service-names: [nudm-sdm] }
    expect:
      - requirement: only-allowed-requesters-find
        when: { found: { includes: [udm] } }
        found: { profile: { lacks: { nfServices: [{ serviceName: nudm-sdm }] } } }
      - requirement: only-allowed-requesters-find
        when: { found: { excludes: [udm] } }
        response: { status: [200, 4xx] }
---
id: nrf.access.slice-of-profile
title: A profile is not found from a slice that it does not allow
scas: [TS 33.518 4.2.2.2.1]
steps:
  - {
      send: register,
      for: amf,
      members: { sNssais: [{ sst: 1, sd: c0f00c }, { sst: 1, sd: c0f00a }] },
      assume: { response: { status: 2xx } },
    }
  - {
      send: register,
      for: amf-2,
      members: { sNssais: [{ sst: 1, sd: c0f00b }] },
      assume: { response: { status: 2xx } },
    }
  - send: register
    members: { allowedNssais: [{ sst: 1, sd: c0f00a }] }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { service-names: [nudm-sdm], requester-snssais: [{ sst: 1, sd: c0f00c }, { sst: 1, sd: c0f00a }] }
    assume: { response: { status: 200 } }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    from: amf-2
    members: { service-names: [nudm-sdm], requester-snssais: [{ sst: 1, sd: c0f00b }] }
    expect:
      - requirement: only-allowed-requesters-find
        found: { excludes: [udm] }
---
id: nrf.access.slice-of-service
title: A service is not found from a slice that it does not allow
scas: [TS 33.518 4.2.2.2.1]
steps:
  - {
      send: register,
      for: amf,
      members: { sNssais: [{ sst: 1, sd: c0f00c }, { sst: 1, sd: c0f00a }] },
      assume: { response: { status: 2xx } },
    }
  - {
      send: register,
      for: amf-2,
      members: { sNssais: [{ sst: 1, sd: c0f00b }] },
      assume: { response: { status: 2xx } },
    }
  - send: register
    services: { nudm-sdm: { members: { allowedNssais: [{ sst: 1, sd: c0f00a }] } } }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { service-names: [nudm-sdm], requester-snssais: [{ sst: 1, sd: c0f00c }, { sst: 1, sd: c0f00a }] }
    assume: { response: { status: 200 } }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    from: amf-2
    members: { service-names: [nudm-sdm], requester-snssais: [{ sst: 1, sd: c0f00b }] }
    expect:
      - requirement: only-allowed-requesters-find
        when: { found: { includes: [udm] } }
        found: { profile: { lacks: { nfServices: [{ serviceName: nudm-sdm }] } } }
      - requirement: only-allowed-requesters-find
        when: { found: { excludes: [udm] } }
        response: { status: [200, 4xx] }
---
id: nrf.access.domain-of-profile
title: A profile is not found from a domain that it does not allow
steps:
  - send: register
    members: { allowedNfDomains: ['.*inside\.sbi-conform\.test$'] }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { service-names: [nudm-sdm], requester-nf-instance-fqdn: amf.inside.sbi-conform.test }
    assume: { response: { status: 200 } }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    members: { service-names: [nudm-sdm], requester-nf-instance-fqdn: amf.outside.sbi-conform.test }
    expect:
      - requirement: only-allowed-requesters-find
        found: { excludes: [udm] }
---
id: nrf.access.domain-of-service
title: A service is not found from a domain that it does not allow
steps:
  - send: register
    services: { nudm-sdm: { members: { allowedNfDomains: ['.*inside\.sbi-conform\.test$'] } } }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { service-names: [nudm-sdm], requester-nf-instance-fqdn: amf.inside.sbi-conform.test }
    assume: { response: { status: 200 } }
    expect:
      - requirement: filtered-profile-is-found
        found: { includes: [udm] }
  - send: discover
    members: { service-names: [nudm-sdm], requester-nf-instance-fqdn: amf.outside.sbi-conform.test }
    expect:
      - requirement: only-allowed-requesters-find
        when: { found: { includes: [udm] } }
        found: { profile: { lacks: { nfServices: [{ serviceName: nudm-sdm }] } } }
      - requirement: only-allowed-requesters-find
        when: { found: { excludes: [udm] } }
        response: { status: [200, 4xx] }
---
id: nrf.access.plmn-of-profile
title: A profile is not found from a PLMN that it does not allow
steps:
  - send: register
    members: { interPlmnFqdn: udm.sbi-conform.test, allowedPlmns: [{ mcc: "999", mnc: "98" }] }
    assume: { response: { status: 2xx } }
  - send: discover
    members:
      {
        service-names: [nudm-sdm],
        target-plmn-list: [{ mcc: <mcc>, mnc: <mnc> }],
        requester-plmn-list: [{ mcc: "999", mnc: "98" }],
      }
    onlyIf:
      { match: { found: { includes: [udm] } }, otherwise: The NRF does not serve requesters of the test PLMN 999-98. }
  - send: discover
    members:
      {
        service-names: [nudm-sdm],
        target-plmn-list: [{ mcc: <mcc>, mnc: <mnc> }],
        requester-plmn-list: [{ mcc: "999", mnc: "97" }],
      }
    expect:
      - requirement: only-allowed-requesters-find
        found: { excludes: [udm] }
---
id: nrf.access.plmn-of-service
title: A service is not found from a PLMN that it does not allow
steps:
  - send: register
    services:
      { nudm-sdm: { members: { interPlmnFqdn: udm.sbi-conform.test, allowedPlmns: [{ mcc: "999", mnc: "98" }] } } }
    assume: { response: { status: 2xx } }
  - send: discover
    members:
      {
        service-names: [nudm-sdm],
        target-plmn-list: [{ mcc: <mcc>, mnc: <mnc> }],
        requester-plmn-list: [{ mcc: "999", mnc: "98" }],
      }
    onlyIf:
      { match: { found: { includes: [udm] } }, otherwise: The NRF does not serve requesters of the test PLMN 999-98. }
  - send: discover
    members:
      {
        service-names: [nudm-sdm],
        target-plmn-list: [{ mcc: <mcc>, mnc: <mnc> }],
        requester-plmn-list: [{ mcc: "999", mnc: "97" }],
      }
    expect:
      - requirement: only-allowed-requesters-find
        when: { found: { includes: [udm] } }
        found: { profile: { lacks: { nfServices: [{ serviceName: nudm-sdm }] } } }
      - requirement: only-allowed-requesters-find
        when: { found: { excludes: [udm] } }
        response: { status: [200, 4xx] }
---
id: nrf.access.other-services-stay
title: A requester finds the services that are open to it, and not the others of the same NF
given:
  udm:
    nudm-sdm: { allowedNfTypes: [AMF, SMF] }
    nudm-uecm: { allowedNfTypes: [AMF] }
steps:
  - send: discover
    assume: { found: { profile: { has: { nfServices: [{ serviceName: nudm-uecm }] } } } }
  - send: discover
    from: smf
    members: { service-names: [nudm-sdm] }
    expect:
      - requirement: filtered-profile-is-found
        found: { profile: { has: { nfServices: [{ serviceName: nudm-sdm }] } } }
  - send: discover
    from: smf
    expect:
      - requirement: only-allowed-requesters-find
        when: { found: { includes: [udm] } }
        found: { profile: { lacks: { nfServices: [{ serviceName: nudm-uecm }] } } }
---
id: nrf.access.slice-unsaid
title: A requester does not get round the allowed slices by naming none
steps:
  - {
      send: register,
      for: amf-2,
      members: { sNssais: [{ sst: 1, sd: c0f00a }] },
      assume: { response: { status: 2xx } },
    }
  - { send: register, members: { allowedNssais: [{ sst: 1, sd: c0f00a }] }, assume: { response: { status: 2xx } } }
  - send: discover
    from: amf-2
    members: { requester-snssais: [{ sst: 1, sd: c0f00a }] }
    assume: { found: { includes: [udm] } }
  - send: discover
    expect:
      - requirement: unnamed-requester-finds-only-the-open
        when: { response: { status: 2xx } }
        found: { excludes: [udm] }
      - requirement: unnamed-requester-finds-only-the-open
        response: { status: [200, 4xx] }
---
id: nrf.access.slice-gets-403
title: A discovery from a slice that is not allowed gets 403
scas: [TS 33.518 4.2.2.2.1]
needs: [security-assurance]
steps:
  - { send: register, for: amf, members: { sNssais: [{ sst: 1, sd: c0f00a }] }, assume: { response: { status: 2xx } } }
  - {
      send: register,
      for: amf-2,
      members: { sNssais: [{ sst: 1, sd: c0f00b }] },
      assume: { response: { status: 2xx } },
    }
  - send: register
    members: { sNssais: [{ sst: 1, sd: c0f00a }], allowedNssais: [{ sst: 1, sd: c0f00a }] }
    assume: { response: { status: 2xx } }
  - send: discover
    members: { service-names: [nudm-sdm], requester-snssais: [{ sst: 1, sd: c0f00a }] }
    assume: { found: { includes: [udm] } }
  - send: discover
    from: amf-2
    members: { service-names: [nudm-sdm], requester-snssais: [{ sst: 1, sd: c0f00b }] }
    expect:
      - requirement: foreign-slice-gets-403
        response: { status: 403 }
---
id: nrf.access.service-prevails
title: A service's own list of types counts, and not its profile's
steps:
  - send: register
    members: { allowedNfTypes: [AMF, SMF] }
    services: { nudm-sdm: {}, nudm-uecm: { allowedNfTypes: [AMF] } }
    assume: { response: { status: 2xx } }
  - send: discover
    members: &both { service-names: [nudm-sdm, nudm-uecm] }
    assume: { found: { profile: { has: &guarded { nfServices: [{ serviceName: nudm-uecm }] } } } }
  - send: discover
    from: smf
    members: *both
    onlyIf:
      { match: { found: { includes: [udm] } }, otherwise: The NRF refuses a discovery that is allowed only in part. }
    expect:
      - requirement: only-allowed-requesters-find
        found: { profile: { lacks: *guarded } }
