# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.tls.current-versions
title: TLS 1.2 and TLS 1.3 are both offered
scas: [TS 33.117 4.2.2.2.2]
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    tls: TLSv1.2
    expect:
      - requirement: producer-offers-current-tls
        response: { comes: yes }
  - send: plain
    tls: TLSv1.3
    expect:
      - requirement: producer-offers-current-tls
        response: { comes: yes }
---
id: producer.tls.old-versions
title: TLS 1.0 and TLS 1.1 are refused
scas: [TS 33.117 4.2.2.2.2]
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    tls: TLSv1
    expect:
      - requirement: producer-refuses-old-tls
        response: { comes: no }
  - send: plain
    tls: TLSv1.1
    expect:
      - requirement: producer-refuses-old-tls
        response: { comes: no }
