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
---
id: producer.correlation.same-on-error
title: An error has the request's identifier or none
needs: [correlation-echo]
steps:
  - send: plain
    flaw: unknown-resource
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    assume: { response: { status: [4xx, 5xx] } }
    expect:
      - requirement: error-correlation-is-the-same
        response: { headers: { 3gpp-Sbi-Correlation-Info: echoed-or-absent } }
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
