# yaml-language-server: $schema=../schemas/vector.json
id: scp.extensions.content-codings
title: The codings that a producer accepts cross, in a 415 and in the answer to OPTIONS
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    answer: { status: 415, headers: { Accept-Encoding: gzip } }
    assume:
      - response: { from: udm }
    expect:
      - requirement: accepted-codings-cross
        response: &gzip { headers: { Accept-Encoding: { includes: gzip } } }
  - send: nudm-sdm/get-am-data
    route: api-root
    method: OPTIONS
    answer: { body: none, headers: { Accept-Encoding: gzip, Allow: "GET, OPTIONS" } }
    expect:
      - requirement: accepted-codings-cross
        when: { response: { from: udm } }
        response: *gzip
---
id: scp.extensions.unknown-parts
title: Supported features, a vendor's members and an unknown query parameter are left to the two NFs
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    body: &extended
      json: { upCnxState: DEACTIVATED, supportedFeatures: "80000000000000001F", vendorSpecific-010415: { later: [1] } }
    answer: { body: *extended }
    expect:
      - requirement: request-crosses-unchanged
        smf: { requests: { atLeast: 1 }, right: [body] }
      - requirement: response-crosses-unchanged
        response: { from: smf, body: unchanged }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    query: later-parameter=1
    answer: { status: 400, cause: INVALID_QUERY_PARAM }
    # The SCP may reject it so itself (5.2.7.4).
    expect:
      - requirement: request-crosses-unchanged
        when: { smf: { requests: { atLeast: 1 } } }
        smf: { right: [query] }
