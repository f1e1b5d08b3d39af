# yaml-language-server: $schema=../schemas/consumer-vector.json
# A step with "awaits: 0" first shows that each request comes in time to be counted.
id: consumer.overload.detected
title: The consumer holds back every request for a producer that asks for none
steps:
  - trigger: subscribe
  - trigger: update
    times: 3
    awaits: 0
    assume: { request: { requests: { atLeast: 1 } } }
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Instance: <producer.nfinst>'
  - trigger: update
    times: 3
    awaits: 0
    expect:
      - requirement: consumer-obeys-overload-reports
        request: { requests: 0 }
  # So that the lab can unsubscribe.
  - notify: {}
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <producer.nfinst>'
    assume: { response: { status: 2xx } }
---
id: consumer.overload.share
title: An overloaded producer gets the share that it asks for
needs: [client-throttling]
steps:
  - trigger: subscribe
  - trigger: update
    times: 3
    awaits: 0
    assume: { request: { requests: { atLeast: 1 } } }
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 120s; Overload-Reduction-Metric: 75%; NF-Instance: <producer.nfinst>'
  - trigger: update
    times: 80
    awaits: 0
    expect:
      - requirement: consumer-throttles-by-the-metric
        share: { atLeast: 25, atMost: 30 }
        request: { requests: { atLeast: 1 } }
  # So that the lab can unsubscribe.
  - notify: {}
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <producer.nfinst>'
    assume: { response: { status: 2xx } }
---
id: consumer.overload.timestamps
title: An older report changes nothing, and a newer one ends the throttling
needs: [client-throttling]
steps:
  - trigger: subscribe
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Instance: <producer.nfinst>'
  - notify: {}
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-1>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; NF-Instance: <producer.nfinst>'
    assume: { response: { status: 2xx } }
  - trigger: update
    times: 3
    awaits: 0
    expect:
      - requirement: consumer-keeps-the-newest-report
        request: { requests: 0 }
  - notify: {}
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; NF-Instance: <producer.nfinst>'
    assume: { response: { status: 2xx } }
  - trigger: update
    times: 3
    awaits: 1
    expect:
      - requirement: consumer-keeps-the-newest-report
        request: { requests: { atLeast: 1 } }
---
id: consumer.overload.expires
title: The producer gets all its traffic again once its report has expired
needs: [client-throttling]
steps:
  - trigger: subscribe
  # Shows that the trigger can be repeated.
  - trigger: update
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 100%; NF-Instance: <producer.nfinst>'
  - trigger: update
    after: overload-expiry
    times: 3
    awaits: 1
    expect:
      - requirement: consumer-lets-reports-expire
        request: { requests: { atLeast: 1 } }
---
id: consumer.overload.set
title: A report about the producer's NF set holds back its requests
needs: [client-throttling]
given: { others: mates }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<producer.nfset> } }
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Set: <producer.nfset>'
  - trigger: update
    times: 3
    awaits: 0
    expect:
      - requirement: consumer-throttles-the-whole-scope
        request: { requests: 0 }
  # So that the lab can unsubscribe.
  - notify: {}
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Set: <producer.nfset>'
    assume: { response: { status: 2xx } }
---
id: consumer.overload.other-scope
title: A report about another instance holds back nothing
steps:
  - trigger: subscribe
  # Shows that the trigger can be repeated.
  - trigger: update
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Instance: <producer-2.nfinst>'
  - trigger: update
    times: 3
    awaits: 1
    expect:
      - requirement: consumer-throttles-only-the-scope
        request: { requests: { atLeast: 1 } }
---
id: consumer.overload.registered
title: The profile says that the consumer supports overload control
needs: [client-throttling]
steps:
  - trigger: plain
    onlyIf:
      match: { profile: { registered: yes } }
      otherwise: The consumer is not registered at the mock NRF.
    expect:
      - requirement: consumer-registers-overload-control
        profile: { has: { olcHSupportInd: true } }
---
id: consumer.overload.as-registered
title: A consumer whose profile says that it supports overload control obeys a report
steps:
  - trigger: subscribe
    onlyIf:
      match: { profile: { registered: yes, has: { olcHSupportInd: true } } }
      otherwise: The consumer has registered no support of overload control.
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Oci:
          - 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Instance: <producer.nfinst>'
          - 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Set: <producer.nfset>'
  - trigger: update
    times: 3
    awaits: 0
    expect:
      - requirement: consumer-does-as-it-registered
        request: { requests: 0 }
  - notify: {}
    headers:
      3gpp-Sbi-Oci:
        - 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; NF-Instance: <producer.nfinst>'
        - 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; NF-Set: <producer.nfset>'
---
id: consumer.overload.high-load
title: A high load report holds back nothing
steps:
  - trigger: subscribe
  # Shows that the trigger can be repeated.
  - trigger: update
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Lci: 'Timestamp: "<date-3>"; Load-Metric: 99%; NF-Instance: <producer.nfinst>'
  - trigger: update
    times: 3
    awaits: 1
    expect:
      - requirement: producer-load-is-no-overload
        request: { requests: { atLeast: 1 } }
---
id: consumer.overload.on-an-error
title: A report counts on an error too, and as the second of a list
needs: [client-throttling]
steps:
  - trigger: subscribe
  - trigger: update
    answer:
      status: 500
      cause: INSUFFICIENT_RESOURCES
      headers:
        3gpp-Sbi-Response-Info: no-retry=true
        3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; NF-Instance: <producer-3.nfinst>, Timestamp: "<date-2>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%; NF-Instance: <producer.nfinst>'
  - trigger: update
    times: 3
    awaits: 0
    expect:
      - requirement: consumer-heeds-every-report
        request: { requests: 0 }
  - notify: {}
    headers:
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 30s; Overload-Reduction-Metric: 0%; NF-Instance: <producer.nfinst>'
