# yaml-language-server: $schema=../schemas/vector.json
id: scp.load.producer-reports
title: A producer's load reports cross, of every scope, in responses and notifications
given:
  smf: { serviceSet: a }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        headers:
          3gpp-Sbi-Lci: &scopes
            - 'Timestamp: "<date-2>"; Load-Metric: 25%; NF-Instance: <smf.nfinst>'
            - 'Timestamp: "<date-2>"; Load-Metric: 20%; NF-Set: <smf.nfset>, Timestamp: "<date-2>"; Load-Metric: 0%; NF-Service-Set: <smf.nfserviceset>'
            - 'Timestamp: "<date-2>"; Load-Metric: 30%; NF-Service-Instance: <smf.nfservinst>; NF-Inst: <smf.nfinst>'
            - 'Timestamp: "<date-2>"; Load-Metric: 40%; NF-Instance: <smf.nfinst>; S-NSSAI: %7B%22sst%22%3A1%7D; DNN: internet & ims; Relative-Capacity: 30%'
    assume:
      - response: { from: smf }
    expect:
      - requirement: nf-load-reports-cross
        response: { headers: { 3gpp-Sbi-Lci: { lists: *scopes } } }
  - send: nsmf-pdusession/notify-status
    headers:
      3gpp-Sbi-Lci: &later
        - 'Timestamp: "<date-3>"; Load-Metric: 35%; NF-Instance: <smf.nfinst>'
        - 'Timestamp: "<date-3>"; Load-Metric: 30%; NF-Set: <smf.nfset>'
    expect:
      - requirement: nf-load-reports-cross
        reached: [consumer]
        consumer: { headers: { 3gpp-Sbi-Lci: { lists: *later } } }
---
id: scp.load.high-load
title: The only producer still gets its requests after it has reported a high load
steps:
  - send: nudm-sdm/get-am-data
    answer: &loaded
      udm:
        headers:
          3gpp-Sbi-Lci: 'Timestamp: "<date-3>"; Load-Metric: 95%; NF-Instance: <udm.nfinst>'
    assume:
      - response: { from: udm }
  - send: nudm-sdm/get-am-data
    times: 4
    answer: *loaded
    expect:
      - requirement: high-load-is-no-overload
        reached: [udm]
---
id: scp.load.detected
title: The SCP removes the load report of the SCP before it, and keeps the producer's
steps:
  - send: nudm-sdm/notify
    headers:
      Via: 2.0 SCP-edge.sbi-conform.test
      3gpp-Sbi-Lci:
        - &nf 'Timestamp: "<date-3>"; Load-Metric: 25%; NF-Instance: <udm.nfinst>'
        - &scp 'Timestamp: "<date-3>"; Load-Metric: 10%; SCP-FQDN: edge.sbi-conform.test'
    expect:
      - requirement: supports-load-control
        consumer: { headers: { 3gpp-Sbi-Lci: { lists: *nf, omits: *scp } } }
---
id: scp.load.proxy-reports
title: The load report of a SEPP or an SCP is taken out of a notification, and of a response
needs: [load-control]
steps:
  - send: nudm-sdm/notify
    headers:
      Via: 2.0 SEPP-sepp.sbi-conform.test
      3gpp-Sbi-Lci: &sepp 'Timestamp: "<date-3>"; Load-Metric: 10%; SEPP-FQDN: sepp.sbi-conform.test'
    expect:
      - requirement: proxy-load-reports-are-removed
        consumer: { headers: { 3gpp-Sbi-Lci: { omits: *sepp } } }
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      udm:
        headers:
          Via: 2.0 SCP-edge.sbi-conform.test
          3gpp-Sbi-Lci: 'Timestamp: "<date-3>"; Load-Metric: 10%; SCP-FQDN: edge.sbi-conform.test, Timestamp: "<date-3>"; Load-Metric: 25%; NF-Instance: <udm.nfinst>'
    assume:
      - response: { from: udm }
    expect:
      - requirement: proxy-load-reports-are-removed
        response:
          headers:
            3gpp-Sbi-Lci: { omits: 'Timestamp: "<date-3>"; Load-Metric: 10%; SCP-FQDN: edge.sbi-conform.test' }
---
id: scp.load.both-directions
title: An SCP that takes another SCP's load report out of a response takes it out of a request too
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      headers: &reports
        Via: 2.0 SCP-edge.sbi-conform.test
        3gpp-Sbi-Lci:
          - &nf 'Timestamp: "<date-3>"; Load-Metric: 10%; NF-Instance: <udm.nfinst>'
          - &scp 'Timestamp: "<date-3>"; Load-Metric: 10%; SCP-FQDN: edge.sbi-conform.test'
    onlyIf:
      match: { response: { headers: { 3gpp-Sbi-Lci: { lists: *nf, omits: *scp } } } }
      otherwise: The SCP does not tell an SCP's report from an NF's in a response.
  - send: nudm-sdm/notify
    headers: *reports
    expect:
      - requirement: proxy-load-reports-are-removed
        consumer: { headers: { 3gpp-Sbi-Lci: { omits: *scp } } }
