# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.reselection.detected
title: When the producer is down, a request goes to another of its set
needs: [binding]
given: { direct: true, others: mates }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset> } }
  - trigger: update
    answer: { producer: { down: true } }
    awaits: 1
    expect:
      - requirement: consumer-reselects
        request: { requests: { atLeast: 1 } }
---
id: consumer.reselection.uri-first
title: A request stays with the bound instance while that can be reached
given: { direct: true, others: mates }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset> } }
  - trigger: update
    times: 3
    expect:
      - requirement: request-tries-its-uri-first
        reached: [producer]
---
id: consumer.reselection.backup-first
title: The backup is tried before the rest of the set, and is then kept
needs: [binding, client-reselection]
given: { direct: true, others: mates }
steps:
  - trigger: subscribe
    answer:
      {
        headers:
          {
            3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; backupnf=<producer-3.nfinst>,
          },
      }
  - trigger: update
    answer: { producer: { down: true } }
    awaits: 1
    expect:
      - requirement: consumer-reselects-in-order
        reached: [producer-3]
  - trigger: update
    expect:
      - requirement: reselected-producer-is-kept
        avoided: [producer]
---
id: consumer.reselection.unbound
title: A request on an unbound resource does not go to a producer of another set
given: { direct: true, others: strangers }
steps:
  - trigger: subscribe
  - trigger: update
  - trigger: update
    answer: { producer: { down: true } }
    awaits: 1
    expect:
      - requirement: unbound-resource-stays-put
        # To create the resource anew elsewhere is no such request.
        request: { requests: 0 }
---
id: consumer.reselection.delegated
title: A request on an unbound resource gives the SCP what it needs to reselect
needs: [delegated-reselection]
given: { direct: false }
steps:
  - trigger: subscribe
  - trigger: update
    expect:
      - requirement: reselection-factors-are-sent
        request: { uses: discovery-factors }
---
id: consumer.reselection.notified-by-mate
title: A notification from another producer of the set is accepted
given: { others: mates }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<producer.nfset> } }
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: { from: producer-2 }
    expect:
      - requirement: any-producer-of-the-set-may-notify
        response: { status: 2xx }
---
id: consumer.reselection.moved
title: The old producer's binding is dropped when the consumer moves to another
needs: [binding]
given: { direct: false }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst> } }
  - trigger: move
    answer: { from: producer-2 }
  - trigger: update
    expect:
      - requirement: old-producer-binding-is-deleted
        request: { headers: { 3gpp-Sbi-Routing-Binding: { lacks: { nfinst: <producer.nfinst> } } } }
---
id: consumer.reselection.within-the-binding
title: A request on a bound resource does not go to a producer of another set
given: { direct: true, others: strangers }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<producer.nfset> } }
  - trigger: update
  - trigger: update
    answer: { producer: { down: true } }
    awaits: 1
    expect:
      - requirement: request-stays-within-its-binding
        # To create the resource anew elsewhere is no such request.
        request: { requests: 0 }
---
id: consumer.reselection.overloaded
title: A retry after a 503 goes to another producer of the set
needs: [binding, client-reselection]
given: { direct: true, others: mates }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<producer.nfset> } }
  - trigger: update
    answer: { producer: { status: 503, cause: NF_CONGESTION } }
    awaits: 2
    onlyIf:
      match: { repeat: { requests: { atLeast: 1 } } }
      otherwise: The consumer does not retry, which it need not.
    expect:
      - requirement: consumer-retries-elsewhere
        producer: { requests: 1 }
---
id: consumer.reselection.result-expires
title: A reselection does not rest on a discovery result that has expired
needs: [binding, client-reselection]
given: { direct: true, others: mates }
steps:
  - trigger: subscribe
    answer: &bound
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - { trigger: subscribe, ue: 2, answer: *bound }
  - trigger: update
    answer: &down { producer: { down: true } }
    awaits: 1
    onlyIf:
      match: { reached: [producer-2] }
      otherwise: The consumer does not reselect the preferred producer, so this situation cannot arise.
  - trigger: update
    ue: 2
    onlyIf:
      match: { reached: [producer] }
      otherwise: The consumer has moved its other contexts too, so it need not reselect again.
  - trigger: update
    ue: 2
    after: discovery-expiry
    withdrawn: producer-2
    answer: *down
    awaits: 1
    onlyIf:
      match: { request: { requests: { atLeast: 1 } } }
      otherwise: The consumer does not reselect a second time.
    expect:
      - requirement: consumer-heeds-validity-period
        avoided: [producer-2]
