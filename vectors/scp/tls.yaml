# yaml-language-server: $schema=../schemas/vector.json
id: scp.tls.current-versions
title: TLS 1.2 and TLS 1.3 are both offered
scas: [TS 33.117 4.2.2.2.2]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    assume: { response: { status: 2xx } }
  - send: nudm-sdm/get-am-data
    route: api-root
    tls: TLSv1.2
    expect:
      - requirement: scp-offers-current-tls
        response: { comes: yes }
  - send: nudm-sdm/get-am-data
    route: api-root
    tls: TLSv1.3
    expect:
      - requirement: scp-offers-current-tls
        response: { comes: yes }
---
id: scp.tls.old-versions
title: TLS 1.0 and TLS 1.1 are refused
scas: [TS 33.117 4.2.2.2.2]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    assume: { response: { status: 2xx } }
  - send: nudm-sdm/get-am-data
    route: api-root
    tls: TLSv1
    expect:
      - requirement: scp-refuses-old-tls
        response: { comes: no }
  - send: nudm-sdm/get-am-data
    route: api-root
    tls: TLSv1.1
    expect:
      - requirement: scp-refuses-old-tls
        response: { comes: no }
