# yaml-language-server: $schema=../schemas/vector.json
id: scp.security.own-token
title: A request with a token that the consumer got from the NRF itself arrives with a token
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    headers: { 3gpp-Sbi-Access-Scope: [] }
    assume:
      - udm: { requests: { atLeast: 1 } }
    expect:
      - requirement: authorization-follows-33-501
        udm: { headers: { Authorization: present }, token: { fits: [consumer, audience] } }
---
id: scp.security.assertions
title: Each consumer's assertion reaches the producer with its request, and a source NF's too
given:
  consumer: {}
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    assertion: own
    expect:
      - requirement: assertions-reach-the-producer
        udm: { headers: { 3gpp-Sbi-Client-Credentials: unchanged } }
  - send: nudm-sdm/subscribe
    route: api-root
    from: consumer-2
    assertion: with-source
    expect:
      - requirement: assertions-reach-the-producer
        udm: { headers: { 3gpp-Sbi-Client-Credentials: unchanged, 3gpp-Sbi-Source-NF-Client-Credentials: unchanged } }
---
id: scp.security.assertion-refused
title: A producer's refusal of an assertion goes back to the consumer
scas: [TS 33.117 4.2.2.2.4.1]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    assertion: own
    answer: { status: 403, cause: CCA_VERIFICATION_FAILURE }
    assume: &delivered
      - udm: { requests: { atLeast: 1 } }
    expect: &relayed
      - requirement: status-crosses
        response: { from: udm, body: unchanged }
  - send: nudm-sdm/get-am-data
    route: api-root
    assertion: own
    answer: { status: 403, cause: TOKEN_CCA_MISMATCH }
    assume: *delivered
    expect: *relayed
---
id: scp.security.assertion-for-the-nrf
title: The SCP's token request has the consumer's assertion
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    assertion: own
    expect:
      - requirement: assertion-reaches-the-nrf
        nrf.token: { headers: { 3gpp-Sbi-Client-Credentials: unchanged } }
---
id: scp.security.flawed-bodies
title: A repeated key and deep nesting are rejected or left to the producer
scas: [TS 33.117 4.3.6.3, TS 33.117 4.3.6.4]
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    body: { mediaType: application/json, text: '{"upCnxState":"ACTIVATING","upCnxState":"DEACTIVATED"}' }
    answer: &refuses { status: 400, cause: INVALID_MSG_FORMAT }
    expect: &not-mended
      - requirement: flawed-body-is-not-mended
        response: { comes: yes, status: [4xx, 5xx] }
      - requirement: flawed-body-is-not-mended
        when: { smf: { requests: { atLeast: 1 } } }
        smf: { right: [body] }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    body:
      mediaType: application/json
      text: '{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":1}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}'
    answer: *refuses
    expect: *not-mended
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    expect:
      - requirement: flawed-body-is-not-mended
        reached: [smf]
