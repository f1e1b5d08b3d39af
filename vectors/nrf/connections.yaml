# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.connections.ping
title: A PING from a client is acknowledged
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: heartbeat
    http2: ping
    expect:
      - requirement: nrf-answers-ping
        response: { comes: yes }
---
id: nrf.connections.stream-priority
title: A request with stream priority is served
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: heartbeat
    http2: priority
    expect:
      - requirement: nrf-ignores-stream-priority
        response: { comes: yes, status: 2xx }
---
id: nrf.connections.several
title: A client is served on a second connection, and on the first after it
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: heartbeat
    assume: { response: { status: 2xx } }
  - send: heartbeat
    connection: 20
    expect: &served
      - requirement: nrf-takes-several-connections
        response: { comes: yes, status: 2xx }
  - send: heartbeat
    expect: *served
