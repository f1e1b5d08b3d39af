# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.options.peer-info
title: A request has NF-Peer-Info
steps:
  - trigger: plain
    expect:
      - requirement: consumer-uses-peer-info
        request: { headers: { 3gpp-Sbi-NF-Peer-Info: present } }
---
id: consumer.options.peer-info-parties
title: NF-Peer-Info names the consumer as the source, and no stranger as the destination
needs: [client-peer-info]
steps:
  - trigger: subscribe
  - trigger: update
    expect:
      - requirement: request-has-peer-info
        request:
          { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcinst: any }, lacks: { srcinst: <producer.nfinst> } } } }
      - requirement: request-has-peer-info
        when: { request: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { dstinst: any } } } } }
        request: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { dstinst: <producer.nfinst> } } } }
---
id: consumer.options.priority
title: A request says its priority
steps:
  - trigger: plain
    expect:
      - requirement: consumer-sets-priority
        request: { headers: { 3gpp-Sbi-Message-Priority: present } }
---
id: consumer.options.hop-limit
title: A request says how many SCPs it may cross
needs: [client-hop-limit]
given: { direct: false }
steps:
  - trigger: plain
    expect:
      - requirement: consumer-limits-hops
        request: { headers: { 3gpp-Sbi-Max-Forward-Hops: { has: { nodetype: scp } } } }
---
id: consumer.options.nrf-uri
title: A request names the NRF to ask
given: { direct: false }
steps:
  - trigger: plain
    expect:
      - requirement: consumer-names-its-nrf
        request: { headers: { 3gpp-Sbi-Nrf-Uri: present } }
---
id: consumer.options.deadline
title: A request says when it was sent, and how long the consumer waits
steps:
  - trigger: plain
    expect:
      - requirement: request-says-when-it-times-out
        request: { headers: { 3gpp-Sbi-Sender-Timestamp: present, 3gpp-Sbi-Max-Rsp-Time: present } }
---
id: consumer.options.own-binding
title: A subscription announces the consumer's binding
steps:
  - trigger: subscribe
    expect:
      - requirement: consumer-announces-binding
        request: { headers: { 3gpp-Sbi-Binding: present } }
---
id: consumer.options.on-behalf
title: Subscribing for another NF, the consumer scopes its own indication
steps:
  - trigger: subscribeOnBehalf
    onlyIf:
      match: { request: { binding: has-own } }
      otherwise: The consumer announces no binding of its own.
    expect:
      - requirement: subscription-events-are-scoped
        request: { binding: own-is-for-subscription-events }
---
id: consumer.options.default-binding
title: The NRF is told when a default subscription's binding changes
needs: [own-binding]
steps:
  - trigger: rebind
    onlyIf:
      match: { profile: { registered: yes, has: { defaultNotificationSubscriptions: [{}] } } }
      otherwise: The consumer has registered no default subscription at the mock NRF.
    expect:
      - requirement: default-binding-is-kept-current
        profile: { changed: binding }
---
id: consumer.options.unknown-member-in-answer
title: An answer with an unknown member is processed
steps:
  - trigger: subscribe
  - trigger: update
  - trigger: unsubscribe
  - trigger: subscribe
    answer: { body: { size: 2000 } }
  - trigger: update
    awaits: 1
    expect:
      - requirement: consumer-ignores-unknown-members
        request: { requests: { atLeast: 1 } }
---
id: consumer.options.unknown-member-in-notification
title: A notification with an unknown member is accepted
steps:
  - trigger: subscribe
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: { flaw: unknown-member }
    expect:
      - requirement: consumer-ignores-unknown-members
        response: { status: 2xx }
---
id: consumer.options.early-hints
title: The answer that follows a 103 is processed
steps:
  - trigger: subscribe
  - trigger: update
  - trigger: unsubscribe
  - trigger: subscribe
    answer: { http2: early-hints }
  - trigger: update
    awaits: 1
    expect:
      - requirement: consumer-waits-after-1xx
        request: { requests: { atLeast: 1 } }
---
id: consumer.options.gzip
title: A consumer that accepts gzip processes an answer in it
steps:
  - trigger: subscribe
    onlyIf:
      match: { request: { headers: { Accept-Encoding: { includes: gzip } } } }
      not: { request: { headers: { Accept-Encoding: { includes: q=0 } } } }
      otherwise: The consumer does not say that it accepts gzip.
  - trigger: update
  - trigger: unsubscribe
  - trigger: subscribe
    answer: { body: { gzip: true } }
  - trigger: update
    awaits: 1
    expect:
      - requirement: accepted-coding-is-understood
        request: { requests: { atLeast: 1 } }
