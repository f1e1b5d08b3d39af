# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.requests.user-agent
title: A request is served with every form of User-Agent that 5.2.2.2 describes
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    headers: { User-Agent: <consumer.nfType>-<consumer.nfinst> }
    expect: &served
      - requirement: legal-user-agent-is-served
        response: { status: 2xx }
  - send: plain
    headers: { User-Agent: <consumer.nfType>-nf1.sbi-conform.test Lab/2.1 (build 7) }
    expect: *served
  - send: plain
    headers: { User-Agent: <consumer.nfTypeInLowerCase>-<consumer.nfinst> }
    expect: *served
---
id: producer.requests.optional-headers
title: Every operation is served with headers that the producer need not support
steps:
  - send: each
    headers:
      3gpp-Sbi-Correlation-Info: <supi>; <msisdn>; labtype-7
      3gpp-Sbi-Message-Priority: "10"
      3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>
      3gpp-Sbi-Max-Rsp-Time: "10000"
      Via: 2.0 SCP-scp.sbi-conform.test
    expect: &served
      - requirement: legal-header-is-harmless
        response: { status: 2xx }
  - send: each
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-set; nfset=<consumer.nfset>; scope=callback; recoverytime="Tue, 04 Feb 2020 08:49:37 GMT"
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service
    expect: *served
---
id: producer.requests.charset
title: A body is served whose media type has a charset
steps:
  - send: each
    flaw: charset
    expect:
      - requirement: media-type-parameter-is-harmless
        response: { status: 2xx }
---
id: producer.requests.gzip
title: A body in gzip is served, or gets 415 with Accept-Encoding
steps:
  - send: each
    flaw: gzip
    expect:
      - requirement: unknown-encoding-gets-415
        response: { status: [2xx, 415] }
      - requirement: unknown-encoding-gets-415
        when: { response: { status: 415 } }
        response: { headers: { Accept-Encoding: present } }
---
id: producer.requests.large-body
title: A body of 300 kB is served, or gets 413
steps:
  # The bulk is in a member that the producer does not know.
  - send: with-body
    flaw: unknown-member
    assume: { response: { status: 2xx } }
  - send: with-body
    flaw: large-body
    expect:
      - requirement: large-body-gets-413
        response: { status: [2xx, 413] }
---
id: producer.requests.unknown-coding
title: A body in a coding that nobody has gets 415 with Accept-Encoding
steps:
  - send: with-body
    assume: { response: { status: 2xx } }
  - send: with-body
    headers: { Content-Encoding: x-later-coding }
    expect:
      - requirement: unknown-encoding-gets-415
        response: { status: 415, headers: { Accept-Encoding: present } }
---
id: producer.requests.priorities-and-reports
title: A request is served with the highest and the lowest priority, and with reports of a calm peer
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  - send: plain
    headers: { 3gpp-Sbi-Message-Priority: "0", 3gpp-Sbi-Max-Rsp-Time: "10000" }
    expect: &served
      - requirement: legal-header-is-harmless
        response: { status: 2xx }
  - send: plain
    headers:
      3gpp-Sbi-Message-Priority: "31"
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <consumer.nfinst>'
      3gpp-Sbi-Lci: 'Timestamp: "<date-3>"; Load-Metric: 10%; SCP-FQDN: scp.sbi-conform.test'
    expect: *served
