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
