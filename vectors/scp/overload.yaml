# yaml-language-server: $schema=../schemas/vector.json
# An SCP may obey any report that asks for a reduction, so such a report comes last, and is short-lived.
id: scp.overload.producer-reports
title: A producer's overload reports cross, of every scope, in responses, errors and notifications
given:
  smf: { serviceSet: a }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        headers:
          3gpp-Sbi-Oci: &scopes
            - 'Timestamp: "<date-1>"; Period-of-Validity: 75s; Overload-Reduction-Metric: 0%; NF-Set: <smf.nfset>'
            - 'Timestamp: "<date-1>"; Period-of-Validity: 75s; Overload-Reduction-Metric: 0%; NF-Service-Set: <smf.nfserviceset>, Timestamp: "<date-1>"; Period-of-Validity: 75s; Overload-Reduction-Metric: 0%; NF-Service-Instance: <smf.nfservinst>; NF-Inst: <smf.nfinst>'
            - 'Timestamp: "<date-1>"; Period-of-Validity: 600s; Overload-Reduction-Metric: 0%; NF-Instance: <smf.nfinst>; S-NSSAI: %7B%22sst%22%3A1%7D; DNN: internet & ims'
    assume: &relayed
      - response: { from: smf }
    expect:
      - requirement: nf-overload-reports-cross
        response: { headers: { 3gpp-Sbi-Oci: { lists: *scopes } } }
  - send: nsmf-pdusession/notify-status
    headers:
      3gpp-Sbi-Oci: &calm 'Timestamp: "<date-2>"; Period-of-Validity: 75s; Overload-Reduction-Metric: 0%; NF-Instance: <smf.nfinst>'
    expect:
      - requirement: nf-overload-reports-cross
        reached: [consumer]
        consumer: { headers: { 3gpp-Sbi-Oci: { lists: *calm } } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        status: 404
        cause: CONTEXT_NOT_FOUND
        headers:
          3gpp-Sbi-Oci: &overloaded 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 100%; NF-Instance: <smf.nfinst>'
    assume: *relayed
    expect:
      - requirement: nf-overload-reports-cross
        response: { headers: { 3gpp-Sbi-Oci: { lists: *overloaded } } }
---
id: scp.overload.consumer-reports
title: A consumer's overload report crosses, in the answer to a notification and in a request
steps:
  - send: nudm-sdm/notify
    answer:
      consumer:
        headers:
          3gpp-Sbi-Oci: &calm 'Timestamp: "<date-2>"; Period-of-Validity: 75s; Overload-Reduction-Metric: 0%; Callback-Uri: "<consumer.apiRoot>/callbacks/<supi>/sdm" & "<consumer.apiRoot>/callbacks/<supi>/a,b"'
    assume:
      - response: { from: consumer }
    expect:
      - requirement: nf-overload-reports-cross
        response: { headers: { 3gpp-Sbi-Oci: { lists: *calm } } }
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Oci: &overloaded 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 25%; NF-Instance: <consumer.nfinst>'
    expect:
      - requirement: nf-overload-reports-cross
        reached: [udm]
        udm: { headers: { 3gpp-Sbi-Oci: { lists: *overloaded } } }
---
id: scp.overload.every-route
title: Reports and priorities cross on every route, and on further attempts
vary: [route, challenge, reselection, redirect, method]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Message-Priority: "7"
      3gpp-Sbi-Oci: &consumers 'Timestamp: "<date-3>"; Period-of-Validity: 75s; Overload-Reduction-Metric: 0%; NF-Instance: <consumer.nfinst>'
    answer:
      udm:
        headers:
          3gpp-Sbi-Oci: &producers 'Timestamp: "<date-3>"; Period-of-Validity: 75s; Overload-Reduction-Metric: 0%; NF-Instance: <udm.nfinst>'
          3gpp-Sbi-Lci: &load 'Timestamp: "<date-3>"; Load-Metric: 25%; NF-Instance: <udm.nfinst>'
    assume:
      - response: { status: 2xx, from: udm }
    expect:
      - requirement: nf-overload-reports-cross
        udm: { headers: { 3gpp-Sbi-Oci: { lists: *consumers } } }
        response: { headers: { 3gpp-Sbi-Oci: { lists: *producers } } }
      - requirement: nf-load-reports-cross
        response: { headers: { 3gpp-Sbi-Lci: { lists: *load } } }
      - requirement: priority-is-not-removed
        udm: { headers: { 3gpp-Sbi-Message-Priority: present } }
---
id: scp.overload.detected
title: The SCP removes the overload report of the SCP before it, and keeps the consumer's
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      Via: 2.0 SCP-edge.sbi-conform.test
      3gpp-Sbi-Oci:
        - &nf 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <consumer.nfinst>'
        - &scp 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 10%; SCP-FQDN: edge.sbi-conform.test'
    expect:
      - requirement: supports-overload-control
        udm: { headers: { 3gpp-Sbi-Oci: { lists: *nf, omits: *scp } } }
---
id: scp.overload.proxy-reports
title: The overload report of an SCP or a SEPP is taken out of a line that it shares with an NF's
needs: [overload-control]
steps:
  - send: nudm-sdm/notify
    headers:
      Via: 2.0 SEPP-sepp.sbi-conform.test
      3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <udm.nfinst>, Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; SEPP-FQDN: sepp.sbi-conform.test'
    answer:
      consumer:
        headers:
          Via: 2.0 SCP-edge.sbi-conform.test
          3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; SCP-FQDN: edge.sbi-conform.test, Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <consumer.nfinst>'
    assume:
      - response: { from: consumer }
    expect:
      - requirement: proxy-overload-reports-are-removed
        consumer:
          headers:
            3gpp-Sbi-Oci:
              omits: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; SEPP-FQDN: sepp.sbi-conform.test'
        response:
          headers:
            3gpp-Sbi-Oci:
              omits: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; SCP-FQDN: edge.sbi-conform.test'
---
# Each report is repeated, so that every replica of an SCP gets it although most requests are shed.
id: scp.overload.next-hop-throttled
title: An overloaded next hop gets the share that it asks for, until a newer report ends that
needs: [overload-control]
given:
  next-hop: {}
  udm: {}
steps:
  - { send: nudm-sdm/get-am-data, route: api-root }
  - send: nudm-sdm/get-am-data
    route: api-root
    times: 6
    answer: &overloaded
      next-hop:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 60s; Overload-Reduction-Metric: 75%; SCP-FQDN: <next-hop.fqdn>'
    assume:
      - next-hop: { requestsSoFar: { atLeast: 2 } }
  - send: nudm-sdm/get-am-data
    route: api-root
    times: 80
    answer: *overloaded
    expect:
      - requirement: next-hop-is-throttled
        share: { atLeast: 25, atMost: 30 }
        next-hop: &arrives { requests: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    route: api-root
    to: udm
    times: 4
    onlyIf:
      match: { next-hop: { requestsSoFar: { atMost: 80 } } }
      otherwise: The SCP does not throttle.
    expect:
      - requirement: throttling-keeps-to-the-scope
        udm: *arrives
  - send: nudm-sdm/get-am-data
    route: api-root
    times: 30
    answer:
      next-hop:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-1>"; Period-of-Validity: 60s; Overload-Reduction-Metric: 0%; SCP-FQDN: <next-hop.fqdn>'
    expect:
      - requirement: older-overload-report-is-discarded
        share: { atMost: 30 }
        next-hop: *arrives
  # So many that chance does not keep the report from the SCP.
  - send: nudm-sdm/get-am-data
    route: api-root
    times: 52
    answer: &calm
      next-hop:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 60s; Overload-Reduction-Metric: 0%; SCP-FQDN: <next-hop.fqdn>'
  - send: nudm-sdm/get-am-data
    route: api-root
    times: 20
    answer: *calm
    expect:
      - requirement: newer-overload-report-counts
        share: { atLeast: 90 }
        next-hop: *arrives
---
id: scp.overload.next-hop-report-expires
title: The next hop gets all its traffic again once its report has expired
needs: [overload-control]
given:
  next-hop: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    times: 5
    answer: &overloaded
      next-hop:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 100%; SCP-FQDN: <next-hop.fqdn>'
    assume:
      - next-hop: { requestsSoFar: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: *overloaded
    onlyIf:
      match: { next-hop: { requestsSoFar: { atMost: 5 } } }
      otherwise: The SCP shed no request while the report was valid. That is reported under next-hop-is-throttled.
  - send: nudm-sdm/get-am-data
    route: api-root
    after: overload-expiry
    times: 4
    expect:
      - requirement: overload-report-expires
        reached: [next-hop]
---
id: scp.overload.nf-throttled
title: The SCP itself holds back the requests for a producer that asks for none
steps:
  - send: nudm-sdm/get-am-data
    times: 4
    answer:
      udm:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 5s; Overload-Reduction-Metric: 100%; NF-Instance: <udm.nfinst>'
    assume:
      - udm: { requestsSoFar: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: throttles-for-nfs
        udm: { requests: 0 }
---
id: scp.overload.nf-scope
title: Throttling covers the whole of an overloaded set, and no other
needs: [nf-throttling]
given:
  udm: { priority: 1 }
  udm-mate: {}
  udm-outsider: { set: other }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    times: 4
    answer: &reporting
      udm: &overloaded
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 10s; Overload-Reduction-Metric: 100%; NF-Set: <udm.nfset>'
      udm-mate: *overloaded
    assume:
      - target: { requestsSoFar: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    route: set
    answer: *reporting
    times: 12
    expect:
      - requirement: throttling-keeps-to-the-scope
        share: { atMost: 10 }
        target: { requests: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    to: udm-outsider
    times: 2
    expect:
      - requirement: throttling-keeps-to-the-scope
        reached: [udm-outsider]
---
id: scp.overload.both-directions
title: An SCP that takes another SCP's overload report out of a response takes it out of a request too
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      headers: &reports
        Via: 2.0 SCP-edge.sbi-conform.test
        3gpp-Sbi-Oci:
          - &nf 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <udm.nfinst>'
          - &scp 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; SCP-FQDN: edge.sbi-conform.test'
    onlyIf:
      match: { response: { headers: { 3gpp-Sbi-Oci: { lists: *nf, omits: *scp } } } }
      otherwise: The SCP does not tell an SCP's report from an NF's in a response.
  - send: nudm-sdm/notify
    headers: *reports
    expect:
      - requirement: proxy-overload-reports-are-removed
        consumer: { headers: { 3gpp-Sbi-Oci: { omits: *scp } } }
---
id: scp.overload.validity-from-receipt
title: A report's validity runs from its receipt, however old its timestamp is
needs: [nf-throttling]
given:
  udm-a: { set: a }
  udm-b: { set: b }
steps:
  # The control: the same report with a timestamp of this moment.
  - send: nudm-sdm/get-am-data
    to: udm-a
    times: 4
    answer: &now
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 10s; Overload-Reduction-Metric: 100%; NF-Instance: <udm-a.nfinst>'
    assume:
      - udm-a: { requestsSoFar: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    to: udm-a
    answer: *now
    onlyIf:
      match: { udm-a: { requests: 0 } }
      otherwise: The SCP does not hold back every request for a producer that asks for none.
  - send: nudm-sdm/get-am-data
    to: udm-b
    times: 4
    answer: &old
      headers:
        3gpp-Sbi-Oci: 'Timestamp: "Tue, 04 Feb 2020 08:49:37 GMT"; Period-of-Validity: 10s; Overload-Reduction-Metric: 100%; NF-Instance: <udm-b.nfinst>'
    assume:
      - udm-b: { requestsSoFar: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    to: udm-b
    answer: *old
    times: 12
    expect:
      - requirement: overload-report-is-valid-from-receipt
        share: { atMost: 10 }
        udm-b: { requests: { atLeast: 1 } }
