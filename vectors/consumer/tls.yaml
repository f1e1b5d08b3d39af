# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.tls.current-versions
title: TLS 1.2 and TLS 1.3 are both offered
scas: [TS 33.117 4.2.2.2.2]
steps:
  - trigger: subscribe
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: {}
    tls: TLSv1.2
    expect:
      - requirement: consumer-offers-current-tls
        response: { comes: yes }
  - notify: {}
    tls: TLSv1.3
    expect:
      - requirement: consumer-offers-current-tls
        response: { comes: yes }
---
id: consumer.tls.old-versions
title: TLS 1.0 and TLS 1.1 are refused
scas: [TS 33.117 4.2.2.2.2]
steps:
  - trigger: subscribe
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: {}
    tls: TLSv1
    expect:
      - requirement: consumer-refuses-old-tls
        response: { comes: no }
  - notify: {}
    tls: TLSv1.1
    expect:
      - requirement: consumer-refuses-old-tls
        response: { comes: no }
