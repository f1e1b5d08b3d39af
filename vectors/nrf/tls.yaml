# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.tls.current-versions
title: TLS 1.2 and TLS 1.3 are both offered
scas: [TS 33.117 4.2.2.2.2]
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: heartbeat
    tls: TLSv1.2
    expect:
      - requirement: nrf-offers-current-tls
        response: { comes: yes }
  - send: heartbeat
    tls: TLSv1.3
    expect:
      - requirement: nrf-offers-current-tls
        response: { comes: yes }
---
id: nrf.tls.old-versions
title: TLS 1.0 and TLS 1.1 are refused
scas: [TS 33.117 4.2.2.2.2]
steps:
  - send: register
    assume: { response: { status: 2xx } }
  - send: heartbeat
    tls: TLSv1
    expect:
      - requirement: nrf-refuses-old-tls
        response: { comes: no }
  - send: heartbeat
    tls: TLSv1.1
    expect:
      - requirement: nrf-refuses-old-tls
        response: { comes: no }
