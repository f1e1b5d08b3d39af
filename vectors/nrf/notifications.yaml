# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.notifications.life-of-an-nf
title: Every subscriber hears of a registration, a change and a deregistration
steps:
  - { send: subscribe, by: type, assume: &done { response: { status: 2xx } } }
  - { send: subscribe, by: type, from: smf, assume: *done }
  - send: register
    members: { capacity: 7 }
    assume: *done
    expect:
      - requirement: registration-is-notified
        notified:
          of: [1, 2]
          event: NF_REGISTERED
          profile: { has: { nfInstanceId: <udm.nfinst>, nfServices: [{ serviceName: nudm-sdm }] } }
  - send: register
    members: { capacity: 8 }
    assume: *done
    expect:
      - requirement: change-is-notified
        notified: { of: [1, 2], event: NF_PROFILE_CHANGED, profile: { has: { capacity: 8 } } }
  - send: deregister
    assume: *done
    expect:
      - requirement: deregistration-is-notified
        notified: { of: [1, 2], event: NF_DEREGISTERED }
---
id: nrf.notifications.patch
title: A subscriber hears of a patch, with its new value
steps:
  - { send: register, members: { capacity: 7 }, assume: &done { response: { status: 2xx } } }
  - { send: subscribe, assume: *done }
  - send: update
    patch: [{ op: replace, path: /capacity, value: 8 }]
    assume: *done
    expect:
      - requirement: change-is-notified
        notified: { of: [1], event: NF_PROFILE_CHANGED, profile: { has: { capacity: 8 } } }
---
id: nrf.notifications.status
title: A change of status is notified as a change of the profile
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: &done { response: { status: 2xx } } }
  - send: update
    patch: [{ op: replace, path: /nfStatus, value: UNDISCOVERABLE }]
    assume: *done
    expect:
      - requirement: change-is-notified
        notified: { of: [1], event: NF_PROFILE_CHANGED, profile: { has: { nfStatus: UNDISCOVERABLE } } }
  - send: heartbeat
    assume: *done
    expect:
      - requirement: change-is-notified
        notified: { of: [1], event: NF_PROFILE_CHANGED, profile: { has: { nfStatus: REGISTERED } } }
---
id: nrf.notifications.restart
title: A new recovery time is notified, and a service's new status
steps:
  - { send: register, members: { recoveryTime: "2020-01-01T00:00:00Z" }, assume: &done { response: { status: 2xx } } }
  - { send: subscribe, assume: *done }
  - send: register
    members: { recoveryTime: "2020-01-02T00:00:00Z" }
    assume: *done
    expect: &notified
      - requirement: change-is-notified
        notified: { of: [1], event: NF_PROFILE_CHANGED }
  - send: register
    members: { recoveryTime: "2020-01-02T00:00:00Z" }
    services: { nudm-sdm: { members: { nfServiceStatus: UNDISCOVERABLE } } }
    assume: *done
    expect: *notified
---
id: nrf.notifications.allowed-types
title: A subscriber hears nothing of an NF that does not allow its type
steps:
  - { send: subscribe, by: type, from: smf, assume: &done { response: { status: 2xx } } }
  - { send: subscribe, by: type, assume: *done }
  # The checks on every message see to it that the rules themselves are not passed on.
  - send: register
    members: { allowedNfTypes: [AMF] }
    services: { nudm-sdm: { allowedNfTypes: [AMF] } }
    assume: [*done, notified: { of: [2] }]
    expect: &silent
      - requirement: only-allowed-subscribers-hear
        unnotified: { of: [1] }
  - { send: deregister, assume: [*done, notified: { of: [2], event: NF_DEREGISTERED }], expect: *silent }
---
id: nrf.notifications.allowed-slices
title: A subscriber hears nothing of an NF that does not allow its slice
steps:
  - {
      send: register,
      for: amf,
      members: { sNssais: &a [{ sst: 1, sd: c0f00a }] },
      assume: &done { response: { status: 2xx } },
    }
  - { send: register, for: amf-2, members: { sNssais: &b [{ sst: 1, sd: c0f00b }] }, assume: *done }
  - { send: subscribe, by: type, from: amf-2, members: { reqSnssais: *b }, assume: *done }
  - { send: subscribe, by: type, members: { reqSnssais: *a }, assume: *done }
  - send: register
    members: { allowedNssais: *a }
    assume: [*done, notified: { of: [2] }]
    expect:
      - requirement: only-allowed-subscribers-hear
        unnotified: { of: [1] }
---
id: nrf.notifications.access-changes
title: A change of the allowed types is notified to those whom it shuts out or lets in, and to no others
steps:
  - { send: register, members: { allowedNfTypes: [AMF, SMF] }, assume: &done { response: { status: 2xx } } }
  - { send: subscribe, by: type, assume: *done }
  - { send: subscribe, by: type, from: smf, assume: *done }
  - send: register
    members: { allowedNfTypes: [AMF] }
    assume: *done
    expect:
      - requirement: entering-and-leaving-are-notified
        notified: { of: [2], event: NF_PROFILE_CHANGED, condition: NF_REMOVED }
      - requirement: idle-access-change-is-not-notified
        when: { notified: { of: [2], event: NF_PROFILE_CHANGED } }
        unnotified: { of: [1], event: NF_PROFILE_CHANGED }
  - send: register
    members: { allowedNfTypes: [AMF, SMF] }
    assume: *done
    expect:
      - requirement: entering-and-leaving-are-notified
        notified: { of: [2], event: NF_PROFILE_CHANGED, condition: NF_ADDED }
---
id: nrf.notifications.inter-plmn-fqdn
title: A subscriber of the same PLMN that names no features is not told the interPlmnFqdn
steps:
  - { send: subscribe, by: type, assume: &done { response: { status: 2xx } } }
  - send: register
    members: &edge { interPlmnFqdn: udm.edge.sbi-conform.test }
    assume: [*done, notified: { of: [1], event: NF_REGISTERED, profile: { has: { nfType: UDM } } }]
    expect:
      - requirement: inter-plmn-fqdn-is-not-notified
        notified: { of: [1], event: NF_REGISTERED, profile: { lacks: *edge } }
