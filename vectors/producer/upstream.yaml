# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.upstream.bindings
title: The consumer's indication goes upstream for callbacks, and the producer's own is scoped
needs: [binding]
steps:
  - send: on-behalf
    headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset> }
    onlyIf:
      match: { upstream: { headers: { 3gpp-Sbi-Binding: present } } }
      otherwise: The producer sends no binding indication upstream.
    expect:
      - requirement: intermediate-scopes-its-bindings
        upstream: { binding: own-is-for-subscription-events }
      - requirement: intermediate-scopes-its-bindings
        when: { upstream: { headers: { 3gpp-Sbi-Binding: { lacks: { scope: subscription-events } } } } }
        upstream: { headers: { 3gpp-Sbi-Binding: { has: { nfset: <consumer.nfset> } } } }
---
id: producer.upstream.consumer-info
title: The consumer's Consumer-Info goes upstream
steps:
  - send: on-behalf
    headers: { 3gpp-Sbi-Consumer-Info: &info service=<upstream.service>; apiversion=(1); supportedfeatures=01 }
    expect:
      - requirement: consumer-info-goes-upstream
        upstream: { headers: { 3gpp-Sbi-Consumer-Info: { lists: *info } } }
---
id: producer.upstream.late
title: What was created upstream for a request that has timed out is released
needs: [late-requests]
steps:
  - send: on-behalf
    headers: { 3gpp-Sbi-Sender-Timestamp: <now>, 3gpp-Sbi-Max-Rsp-Time: "600" }
    answer: { delayMs: 650, attempts: 1 }
    awaits: 2
    onlyIf:
      match:
        response: { problem: { cause: TIMED_OUT_REQUEST } }
        upstream: { method: POST, served: yes }
      otherwise: The producer does not look at the time again once the next NF has answered.
    expect:
      - requirement: late-request-is-undone
        upstream: { method: DELETE }
---
id: producer.upstream.overloaded
title: The next NF's 503 becomes a 502
steps:
  - send: on-behalf
    answer: { status: 503, cause: NF_CONGESTION }
    assume: { upstream: { requests: { atLeast: 1 } } }
    onlyIf:
      not: { response: { status: 2xx } }
      otherwise: The producer serves the request without the next NF.
    expect:
      - requirement: upstream-overload-gets-502
        response: { status: 502, problem: { cause: INBOUND_SERVER_ERROR } }
