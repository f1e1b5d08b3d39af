# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.reselection.detected
title: When the consumer is down, a notification goes to another of its set
needs: [binding]
given: { mates: true }
steps:
  - send: subscribe
    headers:
      {
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; servname=<consumer.service>,
      }
  - trigger: notify
    onlyIf:
      match: { avoided: [scp] }
      otherwise: The producer sends through an SCP, and may leave reselection to it.
  - trigger: notify
    answer: { consumer: { down: true } }
    awaits: 1
    expect:
      - requirement: producer-reselects
        reached: [consumer-2, consumer-3]
---
id: producer.reselection.uri-first
title: A notification stays with the bound instance while that can be reached
given: { mates: true }
steps:
  - send: subscribe
    headers:
      {
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; servname=<consumer.service>,
      }
  - trigger: notify
    onlyIf:
      match: { avoided: [scp] }
      otherwise: The producer sends through an SCP, and may leave reselection to it.
  - trigger: notify
    times: 3
    expect:
      - requirement: notification-tries-its-uri-first
        reached: [consumer]
---
id: producer.reselection.backup-first
title: The backup is tried before the rest of the set, and is then kept
needs: [binding, client-reselection]
given: { mates: true }
steps:
  - send: subscribe
    headers:
      {
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; backupnf=<consumer-3.nfinst>; servname=<consumer.service>,
      }
  - trigger: notify
    onlyIf:
      match: { avoided: [scp] }
      otherwise: The producer sends through an SCP, and may leave reselection to it.
  - trigger: notify
    answer: { consumer: { down: true } }
    awaits: 1
    expect:
      - requirement: producer-reselects-in-order
        reached: [consumer-3]
  - trigger: notify
    expect:
      - requirement: notification-finds-another-endpoint
        avoided: [consumer]
---
id: producer.reselection.update-by-mate
title: Another consumer of the set can update a subscription
needs: [binding]
given: { mates: true }
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset> }
  - send: update
    assume: { response: { status: 2xx } }
  - send: update
    from: consumer-2
    expect:
      - requirement: any-consumer-of-the-set-may-update
        response: { status: 2xx }
---
id: producer.reselection.taken-over
title: The old consumer's binding is dropped when another takes the subscription over
needs: [binding]
given: { mates: true }
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst> }
  - send: take-over
    from: consumer-2
    assume: { response: { status: 2xx } }
  - trigger: notify
    expect:
      - requirement: old-consumer-binding-is-deleted
        notification: { headers: { 3gpp-Sbi-Routing-Binding: { lacks: { nfinst: <consumer.nfinst> } } } }
---
id: producer.reselection.overloaded
title: A retry after a 503 goes to another consumer of the set
needs: [binding, client-reselection]
given: { mates: true }
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>; servname=<consumer.service> }
  - trigger: notify
    answer: { consumer: { status: 503, cause: NF_CONGESTION } }
    awaits: 2
    onlyIf:
      match: { avoided: [scp], repeat: { requests: { atLeast: 1 } } }
      otherwise: The producer does not retry, which it need not, or leaves reselection to its SCP.
    expect:
      - requirement: producer-retries-elsewhere
        consumer: { requests: 1 }
