# yaml-language-server: $schema=../schemas/vector.json
id: scp.connections.ping
title: A PING from a client is acknowledged
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    assume: { response: { status: 2xx } }
  - send: nudm-sdm/get-am-data
    route: api-root
    http2: ping
    expect:
      - requirement: scp-answers-ping
        response: { comes: yes }
---
id: scp.connections.stream-priority
title: A request with stream priority is served
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    assume: { response: { status: 2xx } }
  - send: nudm-sdm/get-am-data
    route: api-root
    http2: priority
    expect:
      - requirement: scp-ignores-stream-priority
        response: { comes: yes, status: 2xx }
---
id: scp.connections.several
title: A client is served on a second connection, and on the first after it
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    assume: { response: { status: 2xx } }
  - send: nudm-sdm/get-am-data
    route: api-root
    assume: { response: { status: 2xx } }
  - send: nudm-sdm/get-am-data
    route: api-root
    connection: 20
    expect: &served
      - requirement: scp-takes-several-connections
        response: { comes: yes, status: 2xx }
  - send: nudm-sdm/get-am-data
    route: api-root
    expect: *served
---
id: scp.connections.ping-from-server
title: A PING from a producer is acknowledged
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: { http2: ping }
    expect:
      - requirement: scp-answers-ping
        udm: { served: yes }
---
id: scp.connections.graceful-goaway
title: A request in progress survives a producer's GOAWAY, and the next takes a new connection
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer: { http2: goaway }
    expect:
      - requirement: scp-finishes-after-goaway
        smf: { served: yes }
      - requirement: scp-sends-accepted-request-once
        smf: { requests: { atMost: 1 } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    expect:
      - requirement: connections-are-managed
        when: { someResponse: { from: smf } }
        response: { comes: yes, from: smf }
---
id: scp.connections.goaway-under-load
title: An earlier request in progress survives a GOAWAY too
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: { delayMs: 100 }
    expect:
      - requirement: scp-finishes-after-goaway
        response: { comes: yes, from: udm }
  - send: nudm-sdm/get-am-data
    route: api-root
    together: true
    ue: 2
    answer: { delayMs: 30, http2: goaway, attempts: 1 }
---
id: scp.connections.refused-stream
title: A POST that REFUSED_STREAM left unprocessed is sent again, whole
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    assume: { response: { from: smf } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer: { http2: refused-stream, attempts: 1 }
    expect:
      - requirement: scp-retries-unprocessed
        response: { comes: yes, from: smf }
      - requirement: scp-retries-unprocessed
        smf: { right: [method, path, body] }
---
id: scp.connections.goaway-unprocessed
title: A POST that a GOAWAY left unprocessed is sent again, whole
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    assume: { response: { from: smf } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer: { http2: goaway-unprocessed, attempts: 1 }
    expect:
      - requirement: scp-retries-unprocessed
        response: { comes: yes, from: smf }
      - requirement: scp-retries-unprocessed
        smf: { right: [method, path, body] }
---
id: scp.connections.bounded-retries
title: The SCP gives up on a producer that refuses every stream
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer: { http2: refused-stream, attempts: 100 }
    assume: { smf: { requests: { atLeast: 1 } } }
    onlyIf:
      match: { response: { comes: yes } }
      otherwise: The SCP passes the refusal on, and so leaves retries to the consumer, or it waits longer than the lab does.
    expect:
      - requirement: scp-limits-retries
        smf: { requests: { atMost: 100 } }
---
id: scp.connections.early-hints
title: The answer that follows a 103 comes back
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: { http2: early-hints }
    assume: { udm: { requests: { atLeast: 1 } } }
    expect:
      - requirement: informational-answer-is-not-final
        response: { comes: yes, status: 200, body: unchanged }
---
id: scp.connections.silent-producer
title: A producer that accepts a request and never answers gets the consumer a 5xx
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: { 3gpp-Sbi-Max-Rsp-Time: "200" }
    answer: { silent: true }
    onlyIf:
      match: { response: { comes: yes } }
      otherwise: The SCP waits longer than the lab does, and no clause sets a limit. Raise timeouts.answerSeconds to see its answer.
    expect:
      - requirement: silent-peer-gets-5xx
        response: { status: 5xx }
---
id: scp.connections.silent-nrf
title: An NRF that accepts a discovery and never answers gets the consumer a 5xx
needs: [delegated-discovery]
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Max-Rsp-Time: "200" }
    nrf: { silent: true }
    onlyIf:
      match: { response: { comes: yes }, udm: { requests: 0 } }
      otherwise: The SCP needs no discovery for this request, or waits longer than the lab does. No clause sets a limit.
    expect:
      - requirement: silent-peer-gets-5xx
        response: { status: 5xx }
---
id: scp.connections.reconnects
title: A producer that has closed its idle connection gets the next request
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    assume: { response: { from: smf } }
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: { smf: { down: true }, udm: { delayMs: 20 } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    expect:
      - requirement: scp-reconnects
        reached: [smf]
---
id: scp.connections.stream-limit
title: Overlapping requests keep to a producer's limit of one stream on a connection
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: &limited { http2: one-stream }
    assume: { response: { from: udm } }
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: *limited
    # The SCP may queue a request, open another connection, or turn the request down.
    expect: &kept
      - requirement: stream-limit-is-kept
        when: { udm: { requests: { atLeast: 1 } } }
        udm: { served: yes }
  - { send: nudm-sdm/get-am-data, route: api-root, together: true, ue: 2, answer: *limited, expect: *kept }
  - { send: nudm-sdm/get-am-data, route: api-root, together: true, ue: 3, answer: *limited, expect: *kept }
