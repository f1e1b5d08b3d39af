# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.options.peer-info
title: A notification has NF-Peer-Info
steps:
  - send: subscribe
  - trigger: notify
    expect:
      - requirement: producer-uses-peer-info
        notification: { headers: { 3gpp-Sbi-NF-Peer-Info: present } }
---
id: producer.options.peer-info-parties
title: NF-Peer-Info names the producer as the source, and no stranger as the destination
needs: [client-peer-info]
steps:
  - send: subscribe
  - trigger: notify
    expect:
      - requirement: notification-has-peer-info
        notification:
          { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcinst: any }, lacks: { srcinst: <consumer.nfinst> } } } }
      - requirement: notification-has-peer-info
        when: { notification: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { dstinst: any } } } } }
        notification: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { dstinst: <consumer.nfinst> } } } }
---
id: producer.options.priority
title: A notification says its priority
steps:
  - send: subscribe
  - trigger: notify
    expect:
      - requirement: producer-sets-priority
        notification: { headers: { 3gpp-Sbi-Message-Priority: present } }
---
id: producer.options.hop-limit
title: A notification says how many SCPs it may cross
needs: [client-hop-limit]
steps:
  - send: subscribe
  - trigger: notify
    onlyIf:
      match: { scp: { requests: { atLeast: 1 } } }
      otherwise: The producer does not send this through an SCP.
    expect:
      - requirement: producer-limits-hops
        notification: { headers: { 3gpp-Sbi-Max-Forward-Hops: { has: { nodetype: scp } } } }
---
id: producer.options.peer-info-answered
title: An answer has NF-Peer-Info
steps:
  - send: plain
    headers: { 3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst> }
    expect:
      - requirement: producer-answers-with-peer-info
        response: { headers: { 3gpp-Sbi-NF-Peer-Info: present } }
---
id: producer.options.peer-info-swapped
title: An answer's NF-Peer-Info has the consumer as its destination, and corrects a wrong source
needs: [server-peer-info]
steps:
  - send: plain
    headers: { 3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>; dstinst=<consumer-3.nfinst> }
    expect:
      - requirement: response-has-peer-info
        response:
          {
            headers:
              {
                3gpp-Sbi-NF-Peer-Info:
                  { has: { srcinst: any, dstinst: <consumer.nfinst> }, lacks: { srcinst: <consumer-3.nfinst> } },
              },
          }
  - send: plain
    flaw: unknown-resource
    headers: { 3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>; dstinst=<consumer-3.nfinst> }
    expect:
      - requirement: response-has-peer-info
        response: { headers: { 3gpp-Sbi-NF-Peer-Info: { lacks: { srcinst: <consumer.nfinst> } } } }
---
id: producer.options.alternate-chf
title: A CHF names its partner
given: { nfType: CHF }
steps:
  - send: create
    expect:
      - requirement: chf-names-its-alternate
        response: { headers: { 3gpp-Sbi-Alternate-Chf-Id: present } }
---
id: producer.options.service-set
title: An indication names the service set
needs: [binding-indication, service-sets]
steps:
  - send: create
    onlyIf:
      match: { response: { headers: { 3gpp-Sbi-Binding: present } } }
      otherwise: The producer announces no binding for this resource.
    expect:
      - requirement: binding-names-the-service-set
        response: { headers: { 3gpp-Sbi-Binding: { has: { nfserviceset: any } } } }
---
id: producer.options.codings
title: The answer to OPTIONS says that the resource takes gzip
steps:
  - send: with-body
    flaw: gzip
    onlyIf:
      match: { response: { status: 2xx } }
      otherwise: The producer takes no gzip.
  - send: with-body
    method: OPTIONS
    body: none
    onlyIf:
      match: { response: { status: 200 } }
      otherwise: The producer does not answer OPTIONS with 200. An API need not define it.
    expect:
      - requirement: options-names-the-codings
        response: { headers: { Accept-Encoding: present } }
---
id: producer.options.identity
title: An answer is not compressed where the request accepts no coding
steps:
  - send: each
    headers: { Accept-Encoding: "identity, gzip;q=0" }
    expect:
      - requirement: answer-has-an-accepted-coding
        response: { headers: { Content-Encoding: { omits: gzip } } }
---
id: producer.options.features
title: A resource has no feature that its consumer lacks
steps:
  - send: each
    flaw: no-features
    onlyIf:
      match: { response: { status: 2xx } }
      otherwise: The producer takes no supportedFeatures on this resource, or needs a feature.
    expect: &negotiated
      - requirement: features-are-negotiated
        response: { features: negotiated }
  - { send: each, flaw: far-feature, expect: *negotiated }
---
id: producer.options.unknown-query-on-read
title: A GET with an unknown query parameter is served, or gets 400 INVALID_QUERY_PARAM
steps:
  - send: read
    assume: { response: { status: 2xx } }
  - send: read
    flaw: unknown-parameter
    expect:
      - requirement: unknown-query-is-ignored-or-400
        response: { status: [2xx, 400] }
      - requirement: unknown-query-is-ignored-or-400
        when: { response: { status: 400 } }
        response: { problem: { cause: INVALID_QUERY_PARAM, invalidParams: later-parameter } }
---
id: producer.options.unknown-query
title: A request that changes something gets 400 for an unknown query parameter
steps:
  - send: each
    flaw: unknown-parameter
    expect:
      - requirement: unknown-query-gets-400
        response: { status: 400, problem: { cause: INVALID_QUERY_PARAM, invalidParams: later-parameter } }
      - requirement: unknown-query-gets-400
        when: { response: { problem: { invalidParams: later-parameter } } }
        response: { problem: { invalidParams: other-parameter } }
---
id: producer.options.load-control
title: A producer that reports its load has registered that it does
steps:
  - send: plain
    onlyIf:
      match: { profile: { registered: yes }, response: { headers: { 3gpp-Sbi-Lci: present } } }
      otherwise: The producer reports no load, or is not registered at the mock NRF.
    expect:
      - requirement: producer-registers-load-control
        profile: { has: { lcHSupportInd: true } }
