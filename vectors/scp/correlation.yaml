# yaml-language-server: $schema=../schemas/vector.json
id: scp.correlation.imsi
title: An identifier of type imsi crosses unmodified in both directions
vary: [route, challenge, reselection, redirect]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: <supi>
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: <supi>
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.impi
title: An identifier of type impi crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: impi-001010000004711@ims.mnc001.mcc001.3gppnetwork.org
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: impi-001010000004711@ims.mnc001.mcc001.3gppnetwork.org
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.suci
title: An identifier of type suci crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: suci-0-001-01-0012-1-7-9F3bC41d
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: suci-0-001-01-0012-1-7-9F3bC41d
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.nai
title: An identifier of type nai crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: nai-Meter-4711@iot.example.org
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: nai-Meter-4711@iot.example.org
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.gci
title: An identifier of type gci crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: gci-00-00-5E-00-53-A1@cable.example.org
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: gci-00-00-5E-00-53-A1@cable.example.org
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.gli
title: An identifier of type gli crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: gli-TGluZS00NzEx@access.example.org
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: gli-TGluZS00NzEx@access.example.org
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.impu
title: An identifier of type impu crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: impu-sip%3A+12025550147@ims.example.org
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: impu-sip%3A+12025550147@ims.example.org
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.msisdn
title: An identifier of type msisdn crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: msisdn-12025550147
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: msisdn-12025550147
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.extid
title: An identifier of type extid crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: extid-Sensor.4711@example.org
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: extid-Sensor.4711@example.org
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.imei
title: An identifier of type imei crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: imei-490154203237518
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: imei-490154203237518
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.imeisv
title: An identifier of type imeisv crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: imeisv-4901542032375181
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: imeisv-4901542032375181
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.mac
title: An identifier of type mac crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: mac-00-00-5E-00-53-Af
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: mac-00-00-5E-00-53-Af
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.eui
title: An identifier of type eui crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: eui-00-00-5E-EF-10-00-00-2a
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: eui-00-00-5E-EF-10-00-00-2a
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.extension-type
title: An extension type crosses unmodified in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: x.Trace_Id-7f3A~4711
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: x.Trace_Id-7f3A~4711
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.several
title: Several identifiers cross with their order and spacing
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: msisdn-12025550147; <supi>;imeisv-4901542032375181
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: <supi>;  msisdn-12025550147
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.response-only
title: A response's identifier crosses when the request had none
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      udm:
        headers:
          3gpp-Sbi-Correlation-Info: <supi>
    expect:
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.client-error
title: The identifier crosses on a producer's 404
vary: [route, challenge, reselection, redirect]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: <supi>
    answer:
      udm:
        status: 404
        cause: USER_NOT_FOUND
        headers:
          3gpp-Sbi-Correlation-Info: <supi>
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.server-error
title: The identifier crosses on a producer's 500
steps:
  - send: nudm-uecm/register-amf
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: <supi>
    answer:
      udm:
        status: 500
        cause: SYSTEM_FAILURE
        headers:
          3gpp-Sbi-Correlation-Info: <supi>
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.notification
title: The identifier crosses on a notification and its response
steps:
  - send: nudm-sdm/notify
    headers:
      3gpp-Sbi-Correlation-Info: <supi>
    answer:
      consumer:
        headers:
          3gpp-Sbi-Correlation-Info: <supi>
    expect:
      - requirement: correlation-crosses-in-requests
        consumer: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.discovery
title: The identifier is copied to the discovery request, and reaches the discovered producer
vary: [route, reselection]
steps:
  - send: nudm-sdm/get-am-data
    route: set
    headers:
      3gpp-Sbi-Correlation-Info: <supi>; msisdn-12025550147
    assume:
      - udm: { requests: { atLeast: 1 } }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP selected the producer without asking the NRF.
    expect:
      - requirement: correlation-is-copied-to-discovery
        nrf.discovery: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.reselection
title: The identifier reaches a reselected NF
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-mate: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
      3gpp-Sbi-Discovery-target-nf-set-id: <smf-bound.nfset>
      3gpp-Sbi-Correlation-Info: <supi>; msisdn-12025550147
    expect:
      - requirement: correlation-is-copied-on-reselection
        smf-mate: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.echoed-on-own-error
title: The SCP echoes the identifier on its own error
given:
  udm: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: <supi>
    assume:
      - response: { status: [4xx, 5xx], from: scp }
    expect:
      - requirement: echoes-correlation
        response: { headers: { 3gpp-Sbi-Correlation-Info: present } }
---
id: scp.correlation.own-504
title: The SCP's 504 has the request's identifier or none, and none if none came
given:
  udm: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: <supi>; msisdn-12025550147
    assume: &own-error
      - response: { status: [4xx, 5xx], from: scp }
    expect: &same-or-none
      - requirement: own-error-correlation-is-the-same
        response: { headers: { 3gpp-Sbi-Correlation-Info: echoed-or-absent } }
  - send: nudm-sdm/get-am-data
    route: api-root
    assume: *own-error
    expect: *same-or-none
---
id: scp.correlation.own-403
title: The SCP's 403 has the request's identifier or none, and none if none came
needs: [delegated-authorization]
vary: [route, challenge]
given:
  udm: { oauth2: required }
  nrf: { refuses: unauthorized_client }
steps:
  - send: nudm-sdm/get-am-data
    headers:
      3gpp-Sbi-Correlation-Info: <supi>; msisdn-12025550147
    assume: &own-error
      - response: { status: [4xx, 5xx], from: scp }
    expect: &same-or-none
      - requirement: own-error-correlation-is-the-same
        response: { headers: { 3gpp-Sbi-Correlation-Info: echoed-or-absent } }
  - send: nudm-sdm/get-am-data
    assume: *own-error
    expect: *same-or-none
---
id: scp.correlation.overlap
title: Overlapping requests keep their own identifiers, though they are answered in another order
given:
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    route: set
    headers:
      3gpp-Sbi-Correlation-Info: <supi-1>
    nrf: { turn: 2 }
    answer:
      turn: 6
      headers:
        3gpp-Sbi-Correlation-Info: <supi-1>
    expect: &own
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
  - send: nudm-sdm/get-am-data
    route: set
    ue: 2
    together: true
    headers:
      3gpp-Sbi-Correlation-Info: <supi-2>
    nrf: { turn: 3 }
    answer:
      turn: 5
      headers:
        3gpp-Sbi-Correlation-Info: <supi-2>
    expect: *own
  - send: nudm-sdm/get-am-data
    route: set
    ue: 3
    together: true
    from: consumer-2
    connection: 2
    headers:
      3gpp-Sbi-Correlation-Info: <supi-3>
    nrf: { turn: 1 }
    answer:
      turn: 4
      headers:
        3gpp-Sbi-Correlation-Info: <supi-3>
    expect: *own
---
id: scp.correlation.not-carried-over
title: A request without an identifier does not get that of the one before, nor does its answer
vary: [route]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: &first { 3gpp-Sbi-Correlation-Info: <supi> }
    answer: { udm: { headers: *first } }
  - send: nudm-sdm/get-am-data
    route: api-root
    ue: 2
    expect:
      - requirement: correlation-is-not-carried-over
        udm: &not-the-first { headers: { 3gpp-Sbi-Correlation-Info: { lacks: { identifier: <supi> } } } }
        response: *not-the-first
---
id: scp.correlation.every-situation
title: Identifiers that an SCP might rewrite cross with any method and status, and on every attempt
vary: [method, challenge, third-target, redirect, failure, status]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Correlation-Info: x.Trace_Id-7f3A; <supi>;impu-sip%3AAlice@ims.example.org
    answer:
      udm:
        # The same identifiers in another order, so that the request's header cannot stand in for this one.
        headers:
          3gpp-Sbi-Correlation-Info: impu-sip%3AAlice@ims.example.org;<supi>; x.Trace_Id-7f3A
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
      - requirement: correlation-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.default-notification
title: The identifier of a default notification reaches the consumer that the SCP discovers
needs: [delegated-discovery]
given:
  consumer: { defaultSubscriptions: [DATA_RESTORATION_NOTIFICATION] }
steps:
  - send: nudm-uecm/notify-restoration
    headers:
      3gpp-Sbi-Correlation-Info: <supi>; extid-Sensor.4711@example.org
    onlyIf:
      match: { consumer: { requests: { atLeast: 1 } } }
      otherwise: The SCP finds no default subscription. That is reported under default-subscription-is-selected.
    # The rule on every message judges the discovery, since it can tell this request's from a refresh of a cache.
    expect:
      - requirement: correlation-crosses-in-requests
        consumer: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
---
id: scp.correlation.reselected-consumer
title: The identifier of a notification reaches a reselected consumer
needs: [reselection]
given:
  consumer: { services: [namf-comm], down: true }
  consumer-mate: { services: [namf-comm] }
steps:
  - send: nudm-sdm/notify
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<consumer.nfset>; servname=namf-comm
      3gpp-Sbi-Discovery-target-nf-type: AMF
      3gpp-Sbi-Discovery-requester-nf-type: UDM
      3gpp-Sbi-Correlation-Info: <supi>; extid-Sensor.4711@example.org
    onlyIf:
      match: { consumer-mate: { requests: { atLeast: 1 } } }
      otherwise: The SCP reselects no consumer. That is reported under consumer-is-reselected.
    expect:
      - requirement: correlation-is-copied-on-reselection
        consumer-mate: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
