# yaml-language-server: $schema=../schemas/producer-vector.json
# The checks on every message see whether each answer and notification has its own identifier and subscriber.
id: producer.overlap.one-connection
title: Overlapping requests on one connection are each judged by their own token
needs: [oauth2]
steps:
  - send: plain
    token: badly-signed
    onlyIf: &refused-alone
      match: { response: { status: [4xx, 5xx] } }
      otherwise: The producer serves a bad token even when it comes alone, which the token cases report.
  - { send: plain, token: other-service, onlyIf: *refused-alone }
  - send: plain
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000001 }
    expect: &served
      - requirement: overlapping-requests-stay-apart
        # It may still be refused as a conflict, where the operation creates something.
        response: { headers: { WWW-Authenticate: absent } }
  - send: plain
    together: true
    token: badly-signed
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000002 }
    expect: &refused
      - requirement: overlapping-requests-stay-apart
        response: { status: [4xx, 5xx] }
  - send: plain
    together: true
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000003 }
    expect: *served
  - send: plain
    together: true
    token: other-service
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000004 }
    expect: *refused
  - send: plain
    together: true
    token: badly-signed
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000005 }
    expect: *refused
  - send: plain
    together: true
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000006 }
    expect: *served
  - send: plain
    together: true
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000007 }
    expect: *served
  - send: plain
    together: true
    token: badly-signed
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000008 }
    expect: *refused
---
id: producer.overlap.several-connections
title: Overlapping requests on four connections are each judged by their own token
needs: [oauth2]
steps:
  - send: plain
    token: badly-signed
    onlyIf: &refused-alone
      match: { response: { status: [4xx, 5xx] } }
      otherwise: The producer serves a bad token even when it comes alone, which the token cases report.
  - { send: plain, token: other-service, onlyIf: *refused-alone }
  - send: plain
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000001 }
    expect: &served
      - requirement: overlapping-requests-stay-apart
        # It may still be refused as a conflict, where the operation creates something.
        response: { headers: { WWW-Authenticate: absent } }
  - send: plain
    together: true
    connection: 2
    token: badly-signed
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000002 }
    expect: &refused
      - requirement: overlapping-requests-stay-apart
        response: { status: [4xx, 5xx] }
  - send: plain
    together: true
    connection: 3
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000003 }
    expect: *served
  - send: plain
    together: true
    connection: 4
    token: other-service
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000004 }
    expect: *refused
  - send: plain
    together: true
    token: badly-signed
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000005 }
    expect: *refused
  - send: plain
    together: true
    connection: 2
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000006 }
    expect: *served
  - send: plain
    together: true
    connection: 3
    token: valid
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000007 }
    expect: *served
  - send: plain
    together: true
    connection: 4
    token: badly-signed
    headers: { 3gpp-Sbi-Correlation-Info: msisdn-999000000008 }
    expect: *refused
---
id: producer.overlap.subscriptions
title: Subscriptions that are created at the same time each keep their own binding
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
      3gpp-Sbi-Correlation-Info: <supi>
  - send: subscribe
    together: true
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
      3gpp-Sbi-Correlation-Info: <msisdn>
  - send: subscribe
    together: true
    connection: 2
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>
      3gpp-Sbi-Correlation-Info: imei-352099001761481
  - { send: subscribe, together: true }
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          of: 1
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
      - requirement: callback-binding-comes-back
        notification:
          of: 2
          routingBinding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
      - requirement: callback-binding-comes-back
        notification:
          of: 3
          routingBinding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>
---
id: producer.overlap.subscribers
title: Overlapping requests for two subscribers are each answered and notified for their own
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Correlation-Info: <msisdn> }
  - { send: subscribe, together: true, ue: 2 }
  - { send: plain, together: true, ue: 2 }
  - { send: plain, together: true, connection: 2, headers: { 3gpp-Sbi-Correlation-Info: <supi> } }
  - send: plain
    ue: 2
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: correlation-names-its-own-ue
        notification: { of: 2, headers: { 3gpp-Sbi-Correlation-Info: { lacks: { identifier: <msisdn> } } } }
