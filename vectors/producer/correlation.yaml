# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.correlation.echoed
title: The producer echoes the correlation header
steps:
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    assume: { response: { status: 2xx } }
  - send: plain
    flaw: unknown-resource
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    expect:
      - requirement: producer-echoes-correlation
        someResponse: { header: 3gpp-Sbi-Correlation-Info }
---
id: producer.correlation.same-on-success
title: An echo has the request's identifier
needs: [correlation-echo]
steps:
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    assume: { response: { status: 2xx } }
    onlyIf:
      match: { response: { headers: { 3gpp-Sbi-Correlation-Info: present } } }
      otherwise: The producer echoes the header on errors only.
    expect:
      - requirement: echo-is-the-same
        response: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi> } } }
  # The URI has the SUPI too, so only another identifier shows that the header was read.
  - send: each
    headers: { 3gpp-Sbi-Correlation-Info: <msisdn> }
    expect:
      - requirement: echo-is-the-same
        when: &echoed { response: { headers: { 3gpp-Sbi-Correlation-Info: present } } }
        response: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <msisdn> } } }
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: extid-ue-7@sbi-conform.test }
    expect:
      - requirement: echo-is-the-same
        when: *echoed
        response: { headers: { 3gpp-Sbi-Correlation-Info: { includes: extid-ue-7@sbi-conform.test } } }
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: mac-02-00-5E-10-53-7A }
    expect:
      - requirement: echo-is-the-same
        when: *echoed
        response: { headers: { 3gpp-Sbi-Correlation-Info: { includes: mac-02-00-5E-10-53-7A } } }
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: impu-sip%3Aue7@ims.sbi-conform.test }
    expect:
      - requirement: echo-is-the-same
        when: *echoed
        response: { headers: { 3gpp-Sbi-Correlation-Info: { includes: impu-sip%3Aue7@ims.sbi-conform.test } } }
  # An echo may keep fewer identifiers than came. The checks on every message judge this one.
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: <msisdn>; <supi>; imeisv-3520990017614823 }
---
id: producer.correlation.added
title: A success names the UE although the request did not
steps:
  - send: each
    assume: { response: { status: 2xx } }
  - send: plain
    expect:
      - requirement: success-may-add-correlation
        someResponse: { headers: { 3gpp-Sbi-Correlation-Info: present } }
---
id: producer.correlation.same-on-error
title: An error has the request's identifier or none
needs: [correlation-echo]
steps:
  - send: plain
    flaw: unknown-resource
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    assume: { response: { status: [4xx, 5xx] } }
    expect: &same
      - requirement: error-correlation-is-the-same
        when: { response: { status: [4xx, 5xx] } }
        response: { headers: { 3gpp-Sbi-Correlation-Info: echoed-or-absent } }
  - { send: each, flaw: unknown-method, headers: &other { 3gpp-Sbi-Correlation-Info: <msisdn> }, expect: *same }
  - { send: plain, flaw: unknown-resource, headers: *other, expect: *same }
  - { send: plain, headers: { 3gpp-Sbi-Correlation-Info: <msisdn>, Authorization: Bearer no-jwt }, expect: *same }
---
id: producer.correlation.none-on-error
title: An error has no identifier when the request had none
needs: [correlation-echo]
steps:
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
  - send: plain
    flaw: unknown-resource
    assume: { response: { status: [4xx, 5xx] } }
    expect:
      - requirement: error-correlation-is-the-same
        response: { headers: { 3gpp-Sbi-Correlation-Info: absent } }
---
id: producer.correlation.stored
title: A subscription's identifier comes back in its notification
needs: [correlation-echo]
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
  - trigger: notify
    expect:
      - requirement: notification-has-stored-correlation
        notification: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi> } } }
---
id: producer.correlation.each-its-own
title: Two subscriptions each get their own identifier back
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
  - send: subscribe
    headers: { 3gpp-Sbi-Correlation-Info: <msisdn> }
  - trigger: notify
    onlyIf:
      match: { notification: { headers: { 3gpp-Sbi-Correlation-Info: present } } }
      otherwise: The producer puts no correlation header on its notifications.
    expect:
      - requirement: notification-has-stored-correlation
        notification: { of: 1, headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi> } } }
      - requirement: notification-has-stored-correlation
        notification: { of: 2, headers: { 3gpp-Sbi-Correlation-Info: { includes: <msisdn> } } }
---
id: producer.correlation.kept
title: A subscription's identifier outlasts other requests, an update and a notification
needs: [correlation-echo]
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Correlation-Info: <msisdn> }
  - send: plain
    headers: { 3gpp-Sbi-Correlation-Info: imei-352099001761481 }
  - trigger: notify
    expect: &stored
      - requirement: notification-has-stored-correlation
        notification: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <msisdn> } } }
  - send: update
    assume: { response: { status: 2xx } }
  - { trigger: notify, expect: *stored }
---
id: producer.correlation.on-retry
title: A notification's retry after an error has the stored identifier too
needs: [correlation-echo]
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
  - trigger: notify
    answer: { status: 500, cause: SYSTEM_FAILURE, attempts: 1 }
    awaits: 2
    onlyIf:
      match: { repeat: { requests: { atLeast: 1 } } }
      otherwise: The producer does not send it again, so this situation cannot arise.
    expect:
      - requirement: notification-has-stored-correlation
        repeat: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi> } } }
---
id: producer.correlation.on-redirect
title: A redirected notification has the stored identifier too, encoded as it came
needs: [correlation-echo]
given: { mates: true }
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Correlation-Info: &identifier impu-sip%3Aue7@ims.sbi-conform.test }
  - trigger: notify
    answer:
      status: 307
      attempts: 1
      headers:
        Location: <consumer-2.apiRoot><callback-1>
        3gpp-Sbi-Target-Nf-Id: nfinst=<consumer-2.nfinst>
    awaits: 2
    onlyIf:
      match: { repeat: { requests: { atLeast: 1 } } }
      otherwise: The producer does not send it again, so this situation cannot arise.
    expect:
      - requirement: notification-has-stored-correlation
        repeat: { headers: { 3gpp-Sbi-Correlation-Info: { includes: *identifier } } }
