# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.long.suspension
title: A silent NF is suspended, its subscribers are told, and a heartbeat brings it back
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: &done { response: { status: 2xx } } }
  - { send: discover, assume: { found: { includes: [udm] } } }
  - send: register
    members: { heartBeatTimer: 1 }
    silent: true
    assume: *done
    onlyIf:
      match: { found: { timerAtMost: 20 } }
      otherwise: The NRF gives no heartbeat timer of 20 s or less. Set a shorter one to test this.
  - send: discover
    withinSeconds: 120
    expect:
      - requirement: silent-nf-is-suspended
        found: { excludes: [udm] }
      - requirement: suspension-is-notified
        when: { found: { excludes: [udm] } }
        notified: { of: [1], event: NF_PROFILE_CHANGED, profile: { has: { nfStatus: SUSPENDED } } }
  # An NRF may have dropped the profile by now, and then says so.
  - send: heartbeat
    onlyIf: { not: { response: { status: 404 } }, otherwise: The NRF drops a silent NF at once. }
  - send: discover
    expect:
      - requirement: heartbeat-sets-the-status
        found: { includes: [udm] }
---
id: nrf.long.subscription-expiry
title: A subscription ends at its validity time, unless it was renewed
given: { udm: { nudm-sdm: {} } }
steps:
  - send: subscribe
    members: &brief { validityTime: <in-two-seconds> }
    onlyIf: &granted
      match: { response: { status: 2xx, body: { has: *brief } } }
      otherwise: The NRF grants no subscription of a few seconds.
  - { send: subscribe, members: *brief, onlyIf: *granted }
  - send: renew
    subscription: 2
    onlyIf: { match: { response: { status: 204 } }, otherwise: The NRF does not grant the renewal as it was asked for. }
  - { send: subscribe, assume: &done { response: { status: 2xx } } }
  # Long enough for an NRF whose clock is behind, or that clears up only now and then.
  - send: deregister
    pauseSeconds: 90
    assume: [*done, notified: { of: [3], event: NF_DEREGISTERED }]
    expect:
      - requirement: expired-subscription-is-silent
        unnotified: { of: [1], event: NF_DEREGISTERED }
      - requirement: renewed-subscription-lasts
        notified: { of: [2], event: NF_DEREGISTERED }
