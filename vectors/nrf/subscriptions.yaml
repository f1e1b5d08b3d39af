# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.subscriptions.create-and-remove
title: A subscription is made with 201, removed with 204, and then unknown
given: { udm: { nudm-sdm: {} } }
steps:
  - send: subscribe
    # Policy may refuse a subscriber (table 6.1.3.4.3.1-3).
    assume: { not: { response: { status: 403 } } }
    expect:
      - requirement: subscription-gets-201
        response: { status: 201, headers: { Location: present } }
  - send: unsubscribe
    expect:
      - requirement: unsubscription-gets-204
        response: { status: 204 }
  - send: unsubscribe
    expect: &unknown
      - requirement: unknown-subscription-gets-404
        response: { status: 404 }
      - requirement: nrf-error-has-its-cause
        when: { response: { status: 404 } }
        response: { problem: { cause: [SUBSCRIPTION_NOT_FOUND] } }
  - { send: renew, expect: *unknown }
---
id: nrf.subscriptions.fewest-members
title: A subscription needs neither a validity time nor the subscriber's id
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: { response: { status: 2xx } } }
  - send: subscribe
    omit: [validityTime, reqNfInstanceId]
    assume: { not: { response: { status: 403 } } }
    expect:
      - requirement: subscription-gets-201
        response: { status: 201, headers: { Location: present } }
---
id: nrf.subscriptions.renewal
title: A renewal gets 204, or 200 with the subscription
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: { response: { status: 2xx } } }
  - send: renew
    onlyIf: { not: { response: { status: 403 } }, otherwise: The NRF declines to extend the subscription. }
    expect:
      - requirement: renewal-is-answered
        response: { status: [200, 204] }
      - requirement: renewal-is-answered
        when: { response: { status: 200 } }
        response: { body: { has: {} } }
---
id: nrf.subscriptions.removed-is-silent
title: A subscription that was removed hears nothing more, and its subscriber's other one does
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: subscribe, assume: &done { response: { status: 2xx } } }
  - { send: subscribe, assume: *done }
  - { send: unsubscribe, assume: *done }
  - send: deregister
    assume: *done
    expect:
      - requirement: deregistration-is-notified
        notified: { of: [2], event: NF_DEREGISTERED }
      - requirement: removed-subscription-is-silent
        when: { notified: { of: [2], event: NF_DEREGISTERED } }
        unnotified: { of: [1], event: NF_DEREGISTERED }
