# yaml-language-server: $schema=../schemas/producer-vector.json
# A step with "awaits: 0" first shows that each notification comes in time to be counted.
id: producer.overload.detected
title: The producer holds back every notification for a consumer that asks for none
steps:
  - send: subscribe
  - trigger: notify
    times: 3
    awaits: 0
    assume: { notification: { requests: { atLeast: 1 } } }
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; Callback-Uri: "<consumer.apiRoot><callback-1>"'
  - trigger: notify
    times: 3
    awaits: 0
    expect:
      - requirement: producer-obeys-overload-reports
        notification: { requests: 0 }
---
id: producer.overload.share
title: An overloaded consumer gets the share that it asks for
needs: [client-throttling]
steps:
  - send: subscribe
  - trigger: notify
    times: 3
    awaits: 0
    assume: { notification: { requests: { atLeast: 1 } } }
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 120s; Overload-Reduction-Metric: 75%; Callback-Uri: "<consumer.apiRoot><callback-1>"'
  - trigger: notify
    times: 80
    awaits: 0
    expect:
      - requirement: producer-throttles-by-the-metric
        share: { atLeast: 25, atMost: 30 }
        notification: { requests: { atLeast: 1 } }
---
id: producer.overload.timestamps
title: An older report changes nothing, and a newer one ends the throttling
needs: [client-throttling]
steps:
  - send: subscribe
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; Callback-Uri: "<consumer.apiRoot><callback-1>"'
  - send: update
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-1>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; Callback-Uri: "<consumer.apiRoot><callback-1>"'
    assume: { response: { status: 2xx } }
  - trigger: notify
    times: 3
    awaits: 0
    expect:
      - requirement: producer-keeps-the-newest-report
        notification: { requests: 0 }
  - send: update
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; Callback-Uri: "<consumer.apiRoot><callback-1>"'
    assume: { response: { status: 2xx } }
  - trigger: notify
    times: 3
    awaits: 1
    expect:
      - requirement: producer-keeps-the-newest-report
        notification: { requests: { atLeast: 1 } }
---
id: producer.overload.expires
title: The consumer gets all its traffic again once its report has expired
needs: [client-throttling]
steps:
  - send: subscribe
  # Shows that the trigger can be repeated.
  - trigger: notify
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 100%; Callback-Uri: "<consumer.apiRoot><callback-1>"'
  - trigger: notify
    after: overload-expiry
    times: 3
    awaits: 1
    expect:
      - requirement: producer-lets-reports-expire
        notification: { requests: { atLeast: 1 } }
---
id: producer.overload.set
title: A report about the consumer's NF set holds back its notifications
needs: [client-throttling, binding]
given: { mates: true }
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset> }
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Set: <consumer.nfset>'
  - trigger: notify
    times: 3
    awaits: 0
    expect:
      - requirement: producer-throttles-the-whole-scope
        notification: { requests: 0 }
---
id: producer.overload.other-scope
title: A report about another callback holds back nothing
steps:
  - send: subscribe
  # Shows that the trigger can be repeated.
  - trigger: notify
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; Callback-Uri: "<consumer.apiRoot><callback-2>"'
  - trigger: notify
    times: 3
    awaits: 1
    expect:
      - requirement: producer-throttles-only-the-scope
        notification: { requests: { atLeast: 1 } }
---
id: producer.overload.registered
title: The profile says that the producer supports overload control
needs: [client-throttling]
steps:
  - send: plain
    onlyIf:
      match: { profile: { registered: yes } }
      otherwise: The producer is not registered at the mock NRF.
    expect:
      - requirement: producer-registers-overload-control
        profile: { has: { olcHSupportInd: true } }
---
id: producer.overload.as-registered
title: A producer whose profile says that it supports overload control obeys a report
steps:
  - send: subscribe
    onlyIf:
      match: { profile: { registered: yes, has: { olcHSupportInd: true } } }
      otherwise: The producer has registered no support of overload control.
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci:
          - 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; Callback-Uri: "<consumer.apiRoot><callback-1>"'
  - trigger: notify
    times: 3
    awaits: 0
    expect:
      - requirement: producer-does-as-it-registered
        notification: { requests: 0 }
---
id: producer.overload.high-load
title: A high load report holds back nothing
steps:
  - send: subscribe
  # Shows that the trigger can be repeated.
  - trigger: notify
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Lci: 'Timestamp: "<date-3>"; Load-Metric: 99%; NF-Instance: <consumer.nfinst>'
  - trigger: notify
    times: 3
    awaits: 1
    expect:
      - requirement: consumer-load-is-no-overload
        notification: { requests: { atLeast: 1 } }
---
id: producer.overload.own-services
title: A consumer's report does not hold back requests to that NF's own services
needs: [client-throttling, binding]
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset> }
  - trigger: request
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Instance: <consumer.nfinst>'
  - trigger: request
    awaits: 1
    expect:
      - requirement: consumer-overload-spares-services
        request: { requests: { atLeast: 1 } }
---
id: producer.overload.on-an-error
title: A report counts on an error too, and for every callback below its URI
needs: [client-throttling]
steps:
  - send: subscribe
  - trigger: notify
    answer:
      status: 500
      cause: INSUFFICIENT_RESOURCES
      headers:
        3gpp-Sbi-Response-Info: no-retry=true
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; Callback-Uri: "<consumer.apiRoot><callbacks>"'
  - trigger: notify
    times: 3
    awaits: 0
    expect:
      - requirement: producer-heeds-every-report
        notification: { requests: 0 }
