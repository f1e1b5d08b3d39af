# yaml-language-server: $schema=../schemas/nrf-vector.json
# The subscription that must hear nothing is the older one. The other shows when it would have heard.
id: nrf.conditions.type
title: A subscription by NF type hears only of the NFs that match
steps:
  - send: subscribe
    members: { subscrCond: { nfType: AUSF } }
    assume: { response: { status: 2xx } }
  - send: subscribe
    members: { subscrCond: { nfType: UDM } }
    assume: { response: { status: 2xx } }
  - send: register
    assume: { response: { status: 2xx } }
    expect:
      - requirement: registration-is-notified
        notified: { of: [2], event: NF_REGISTERED }
      - requirement: only-watched-nfs-are-notified
        when: { notified: { of: [2] } }
        unnotified: { of: [1] }
---
id: nrf.conditions.service
title: A subscription by service name hears only of the NFs that match
steps:
  - send: subscribe
    members: { subscrCond: { serviceName: nudm-uecm } }
    assume: { response: { status: 2xx } }
  - send: subscribe
    members: { subscrCond: { serviceName: nudm-sdm } }
    assume: { response: { status: 2xx } }
  - send: register
    assume: { response: { status: 2xx } }
    expect:
      - requirement: registration-is-notified
        notified: { of: [2], event: NF_REGISTERED }
      - requirement: only-watched-nfs-are-notified
        when: { notified: { of: [2] } }
        unnotified: { of: [1] }
---
id: nrf.conditions.service-list
title: A subscription by a list of services hears only of the NFs that match
steps:
  - send: subscribe
    members: { subscrCond: { conditionType: SERVICE_NAME_LIST_COND, serviceNameList: [nudm-ee, nudm-pp] } }
    onlyIf:
      &made { match: { response: { status: 2xx } }, otherwise: The NRF takes no subscription with this condition. }
  - send: subscribe
    members: { subscrCond: { conditionType: SERVICE_NAME_LIST_COND, serviceNameList: [nudm-ee, nudm-sdm] } }
    onlyIf: *made
  - send: register
    assume: { response: { status: 2xx } }
    expect:
      - requirement: registration-is-notified
        notified: { of: [2], event: NF_REGISTERED }
      - requirement: only-watched-nfs-are-notified
        when: { notified: { of: [2] } }
        unnotified: { of: [1] }
---
id: nrf.conditions.set
title: A subscription by NF set hears only of the NFs that match
steps:
  - send: subscribe
    members: { subscrCond: { nfSetId: <udm-2.nfset> } }
    onlyIf:
      &made { match: { response: { status: 2xx } }, otherwise: The NRF takes no subscription with this condition. }
  - send: subscribe
    members: { subscrCond: { nfSetId: <udm.nfset> } }
    onlyIf: *made
  - send: register
    assume: { response: { status: 2xx } }
    expect:
      - requirement: registration-is-notified
        notified: { of: [2], event: NF_REGISTERED }
      - requirement: only-watched-nfs-are-notified
        when: { notified: { of: [2] } }
        unnotified: { of: [1] }
---
id: nrf.conditions.group
title: A subscription by group hears only of the NFs that match
steps:
  - send: subscribe
    members: { subscrCond: { nfType: UDM, nfGroupId: lab-group-2 } }
    onlyIf:
      &made { match: { response: { status: 2xx } }, otherwise: The NRF takes no subscription with this condition. }
  - send: subscribe
    members: { subscrCond: { nfType: UDM, nfGroupId: lab-group-1 } }
    onlyIf: *made
  - send: register
    members: { udmInfo: { groupId: lab-group-1 } }
    assume: { response: { status: 2xx } }
    expect:
      - requirement: registration-is-notified
        notified: { of: [2], event: NF_REGISTERED }
      - requirement: only-watched-nfs-are-notified
        when: { notified: { of: [2] } }
        unnotified: { of: [1] }
---
id: nrf.conditions.slice
title: A subscription by slice hears only of the NFs that match
steps:
  - send: subscribe
    members: { subscrCond: { snssaiList: [{ sst: 1, sd: c0f00b }] } }
    onlyIf:
      &made { match: { response: { status: 2xx } }, otherwise: The NRF takes no subscription with this condition. }
  - send: subscribe
    members: { subscrCond: { snssaiList: [{ sst: 1, sd: c0f00a }] } }
    onlyIf: *made
  - send: register
    members: { sNssais: [{ sst: 1, sd: c0f00a }] }
    assume: { response: { status: 2xx } }
    expect:
      - requirement: registration-is-notified
        notified: { of: [2], event: NF_REGISTERED }
      - requirement: only-watched-nfs-are-notified
        when: { notified: { of: [2] } }
        unnotified: { of: [1] }
---
id: nrf.conditions.amf-set
title: A subscription by AMF set hears only of the NFs that match
steps:
  - send: subscribe
    from: smf
    members: { subscrCond: { amfRegionId: fe, amfSetId: 3fd } }
    onlyIf:
      &made { match: { response: { status: 2xx } }, otherwise: The NRF takes no subscription with this condition. }
  - send: subscribe
    from: smf
    members: { subscrCond: { amfRegionId: fe, amfSetId: 3fe } }
    onlyIf: *made
  - send: register
    for: amf-2
    members:
      amfInfo:
        amfRegionId: fe
        amfSetId: 3fe
        guamiList: [{ plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: feff81 }]
    assume: { response: { status: 2xx } }
    expect:
      - requirement: registration-is-notified
        notified: { of: [2], event: NF_REGISTERED }
      - requirement: only-watched-nfs-are-notified
        when: { notified: { of: [2] } }
        unnotified: { of: [1] }
---
id: nrf.conditions.instance
title: A subscription to one instance hears of no other
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - { send: subscribe, for: udm-2, assume: &made { response: { status: 2xx } } }
  - { send: subscribe, assume: *made }
  - send: deregister
    assume: [*made, notified: { of: [2] }]
    expect:
      - requirement: only-watched-nfs-are-notified
        unnotified: { of: [1] }
---
id: nrf.conditions.entering-and-leaving
title: A subscriber is told when an NF starts to offer its service, and when it stops
given: { udm: { nudm-sdm: {} } }
steps:
  - {
      send: subscribe,
      members: { subscrCond: { serviceName: nudm-uecm } },
      assume: &done { response: { status: 2xx } },
    }
  - send: register
    services: { nudm-sdm: {}, nudm-uecm: {} }
    assume: *done
    expect:
      - requirement: entering-and-leaving-are-notified
        notified:
          of: [1]
          event: NF_PROFILE_CHANGED
          condition: NF_ADDED
          profile: { has: { nfType: UDM, nfServices: [{ serviceName: nudm-uecm }] } }
  - send: register
    assume: *done
    expect:
      - requirement: entering-and-leaving-are-notified
        notified: { of: [1], event: NF_PROFILE_CHANGED, condition: NF_REMOVED }
---
id: nrf.conditions.requested-events
title: A subscription hears only of the events that it asked for
steps:
  - {
      send: subscribe,
      by: type,
      members: { reqNotifEvents: [NF_DEREGISTERED] },
      assume: &done { response: { status: 2xx } },
    }
  - { send: subscribe, by: type, members: { reqNotifEvents: [NF_REGISTERED] }, assume: *done }
  - send: register
    assume: [*done, notified: { of: [2], event: NF_REGISTERED }]
    expect:
      - requirement: only-requested-events-are-notified
        unnotified: { of: [1] }
  - send: deregister
    assume: [*done, notified: { of: [1], event: NF_DEREGISTERED }]
    expect:
      - requirement: only-requested-events-are-notified
        unnotified: { of: [2], event: NF_DEREGISTERED }
---
id: nrf.conditions.monitored-attributes
title: A subscription hears only of changes to the attributes that it monitors
steps:
  - { send: register, members: { capacity: 7 }, assume: &done { response: { status: 2xx } } }
  - send: subscribe
    members: { notifCondition: { monitoredAttributes: [/nfStatus] } }
    onlyIf: &kept
      match: { response: { status: 2xx, body: { has: { notifCondition: {} } } } }
      otherwise: The NRF does not confirm the notifCondition of a subscription.
  - { send: subscribe, members: { notifCondition: { unmonitoredAttributes: [/capacity] } }, onlyIf: *kept }
  - { send: subscribe, members: { notifCondition: { monitoredAttributes: [/capacity] } }, onlyIf: *kept }
  - send: register
    members: { capacity: 8 }
    assume: *done
    expect:
      - requirement: change-is-notified
        notified: { of: [3], event: NF_PROFILE_CHANGED }
      - requirement: only-monitored-changes-are-notified
        when: { notified: { of: [3], event: NF_PROFILE_CHANGED } }
        unnotified: { of: [1, 2], event: NF_PROFILE_CHANGED }
