# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.connections.ping
title: A PING from a client is acknowledged
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    http2: ping
    expect:
      - requirement: producer-answers-ping
        response: { comes: yes }
---
id: producer.connections.stream-priority
title: A request with stream priority is served
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    http2: priority
    expect:
      - requirement: producer-ignores-stream-priority
        response: { comes: yes, status: 2xx }
---
id: producer.connections.several
title: A client is served on a second connection, and on the first after it
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    connection: 20
    expect: &served
      - requirement: producer-takes-several-connections
        response: { comes: yes, status: 2xx }
  - send: plain
    expect: *served
---
id: producer.connections.ping-from-server
title: A PING from the server of a notification is acknowledged
steps:
  - send: subscribe
  - trigger: notify
    answer: { http2: ping }
    expect:
      - requirement: producer-answers-ping
        notification: { served: yes }
---
id: producer.connections.graceful-goaway
title: A notification in progress survives a GOAWAY, and the next takes a new connection
steps:
  - send: subscribe
  - trigger: notify
    answer: { http2: goaway, attempts: 1 }
    expect:
      - requirement: producer-finishes-after-goaway
        notification: { served: yes }
  - trigger: notify
    awaits: 1
    expect:
      - requirement: producer-finishes-after-goaway
        notification: { requests: { atLeast: 1 } }
---
id: producer.connections.accepted-once
title: A POST that a GOAWAY has accepted is not sent again
steps:
  - send: subscribe
  - trigger: notify
    answer: { http2: goaway, attempts: 1 }
    onlyIf:
      match: { notification: { method: POST } }
      otherwise: The operation is idempotent, so it may be repeated at any time.
    expect:
      - requirement: producer-sends-accepted-request-once
        repeat: { requests: 0 }
---
id: producer.connections.refused-stream
title: A notification that REFUSED_STREAM left unprocessed is sent again
steps:
  - send: subscribe
  - trigger: notify
  - trigger: notify
    answer: { http2: refused-stream, attempts: 1 }
    awaits: 2
    expect:
      - requirement: producer-retries-unprocessed
        repeat: { requests: { atLeast: 1 } }
---
id: producer.connections.goaway-unprocessed
title: A notification that a GOAWAY left unprocessed is sent again
steps:
  - send: subscribe
  - trigger: notify
  - trigger: notify
    answer: { http2: goaway-unprocessed, attempts: 1 }
    awaits: 2
    expect:
      - requirement: producer-retries-unprocessed
        repeat: { requests: { atLeast: 1 } }
---
id: producer.connections.bounded-retries
title: The producer gives up on a server that refuses every stream
steps:
  - send: subscribe
  - trigger: notify
    answer: { http2: refused-stream, attempts: 100 }
    awaits: 101
    expect:
      - requirement: producer-limits-retries
        notification: { requests: { atMost: 100 } }
---
id: producer.connections.no-retry
title: An error that says no-retry is not retried
steps:
  - send: subscribe
  - trigger: notify
    answer: { status: 500, cause: INSUFFICIENT_RESOURCES, attempts: 1 }
    awaits: 2
    onlyIf:
      match: { repeat: { requests: { atLeast: 1 } } }
      otherwise: The producer does not retry after this error, so no-retry would change nothing.
  - trigger: notify
    answer: { status: 500, cause: INSUFFICIENT_RESOURCES, headers: { 3gpp-Sbi-Response-Info: no-retry=true } }
    awaits: 2
    expect:
      - requirement: producer-heeds-no-retry
        repeat: { requests: 0 }
---
id: producer.connections.reconnects
title: A server that has closed its idle connection gets the next notification
steps:
  - send: subscribe
  # Shows that the trigger can be repeated.
  - trigger: notify
  - trigger: notify
  - send: plain
    answer: { down: true }
  - trigger: notify
    awaits: 1
    expect:
      - requirement: producer-reconnects
        notification: { requests: { atLeast: 1 } }
---
id: producer.connections.no-retry-elsewhere
title: A 503 that says no-retry is tried at no other consumer of the set
given: { mates: true }
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>; servname=<consumer.service> }
  - trigger: notify
    answer:
      status: 503
      cause: NF_CONGESTION
      headers: { 3gpp-Sbi-Response-Info: context-transferred=false; no-retry=true }
    awaits: 2
    expect:
      - requirement: producer-heeds-no-retry
        repeat: { requests: 0 }
