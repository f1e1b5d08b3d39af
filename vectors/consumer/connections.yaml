# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.connections.ping
title: A PING from a client is acknowledged
steps:
  - trigger: subscribe
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: {}
    http2: ping
    expect:
      - requirement: consumer-answers-ping
        response: { comes: yes }
---
id: consumer.connections.stream-priority
title: A request with stream priority is served
steps:
  - trigger: subscribe
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: {}
    http2: priority
    expect:
      - requirement: consumer-ignores-stream-priority
        response: { comes: yes, status: 2xx }
---
id: consumer.connections.ping-from-server
title: A PING from the server of a request is acknowledged
steps:
  - trigger: plain
    answer: { http2: ping }
    expect:
      - requirement: consumer-answers-ping
        request: { served: yes }
---
id: consumer.connections.graceful-goaway
title: A request in progress survives a GOAWAY, and the next takes a new connection
steps:
  - trigger: read
    answer: { http2: goaway, attempts: 1 }
    expect:
      - requirement: consumer-finishes-after-goaway
        request: { served: yes }
  - trigger: read
    awaits: 1
    expect:
      - requirement: consumer-finishes-after-goaway
        request: { requests: { atLeast: 1 } }
---
id: consumer.connections.accepted-once
title: A POST that a GOAWAY has accepted is not sent again
steps:
  - trigger: subscribe
    answer: { http2: goaway, attempts: 1 }
    onlyIf:
      match: { request: { method: POST } }
      otherwise: The operation is idempotent, so it may be repeated at any time.
    expect:
      - requirement: consumer-sends-accepted-request-once
        repeat: { requests: 0 }
---
id: consumer.connections.refused-stream
title: A POST that REFUSED_STREAM left unprocessed is sent again
steps:
  - trigger: subscribe
    answer: { http2: refused-stream }
    awaits: 2
    onlyIf:
      match: { request: { method: POST } }
      otherwise: The operation is idempotent, and 5.2.8 only permits its retry.
    expect:
      - requirement: consumer-retries-unprocessed
        repeat: { requests: { atLeast: 1 }, sameAsFirst: yes }
---
id: consumer.connections.goaway-unprocessed
title: A POST that a GOAWAY left unprocessed is sent again
steps:
  # So that the connection has carried a request.
  - trigger: subscribe
  - trigger: unsubscribe
  - trigger: subscribe
    answer: { http2: goaway-unprocessed }
    awaits: 2
    onlyIf:
      match: { request: { method: POST } }
      otherwise: The operation is idempotent, and 5.2.8 only permits its retry.
    expect:
      - requirement: consumer-retries-unprocessed
        repeat: { requests: { atLeast: 1 }, sameAsFirst: yes }
---
id: consumer.connections.bounded-retries
title: The consumer gives up on a server that refuses every stream
steps:
  - trigger: plain
    answer: { http2: refused-stream, attempts: 100 }
    awaits: 101
    expect:
      - requirement: consumer-limits-retries
        request: { requests: { atMost: 100 } }
---
id: consumer.connections.no-retry
title: An error that says no-retry is not retried
steps:
  - trigger: read
    answer: { status: 500, cause: INSUFFICIENT_RESOURCES, attempts: 1 }
    awaits: 2
    onlyIf:
      match: { repeat: { requests: { atLeast: 1 } } }
      otherwise: The consumer does not retry after this error, so no-retry would change nothing.
  - trigger: read
    answer: { status: 500, cause: INSUFFICIENT_RESOURCES, headers: { 3gpp-Sbi-Response-Info: no-retry=true } }
    awaits: 2
    expect:
      - requirement: consumer-heeds-no-retry
        repeat: { requests: 0 }
---
id: consumer.connections.reconnects
title: A server that has closed its idle connection gets the next request
steps:
  - trigger: subscribe
  # Shows that the trigger can be repeated.
  - trigger: update
  - trigger: update
  - notify: {}
    answer: { down: true }
  - trigger: update
    awaits: 1
    expect:
      - requirement: consumer-reconnects
        request: { requests: { atLeast: 1 } }
---
id: consumer.connections.no-retry-elsewhere
title: A 503 that says no-retry is tried at no other producer of the set
given: { others: mates }
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<producer.nfset> } }
  - trigger: update
    answer:
      status: 503
      cause: NF_CONGESTION
      headers: { 3gpp-Sbi-Response-Info: context-transferred=false; no-retry=true }
    awaits: 2
    expect:
      - requirement: consumer-heeds-no-retry
        repeat: { requests: 0 }
---
id: consumer.connections.retry-after
title: After a 429, the consumer waits as long as Retry-After says
steps:
  - trigger: subscribe
  # Shows that the trigger can be repeated, and that its request comes in time to be counted.
  - trigger: update
    times: 2
    awaits: 0
    assume: { request: { requests: { atLeast: 1 } } }
  - trigger: update
    answer: { status: 429, cause: NF_CONGESTION_RISK, headers: { Retry-After: "2" } }
  - trigger: update
    awaits: 0
    expect:
      - requirement: consumer-waits-for-retry-after
        retryAfter: heeded
---
# The same check as refused-stream. Both names are released, so both stay.
id: consumer.connections.refused-post
title: A request that creates something is sent again too, when it was left unprocessed
steps:
  - trigger: subscribe
    answer: { http2: refused-stream }
    awaits: 2
    onlyIf:
      match: { request: { method: POST } }
      otherwise: The operation is idempotent, and 5.2.8 only permits its retry.
    expect:
      - requirement: consumer-retries-unprocessed
        repeat: { requests: { atLeast: 1 }, sameAsFirst: yes }
