# yaml-language-server: $schema=../schemas/vector.json
id: scp.content.patch
title: PATCH crosses, with a merge patch and with a JSON Patch
vary: [route, challenge, reselection]
steps:
  - method: PATCH
    path: /nudm-uecm/v1/<supi>/registrations/amf-3gpp-access
    route: api-root
    body:
      mediaType: application/merge-patch+json
      json: { guami: { plmnId: { mcc: "001", mnc: "01" }, amfId: "010041" }, purgeFlag: true, ueSrvccCapability: null }
    expect: &whole
      - requirement: request-crosses-unchanged
        udm: { requests: { atLeast: 1 }, right: [method, body], headers: { Content-Type: equivalent } }
  - method: PATCH
    path: /nudm-ee/v1/<supi>/ee-subscriptions/1
    route: api-root
    body:
      mediaType: application/json-patch+json
      json: [{ op: replace, path: /reportingOptions/maxNumOfReports, value: 3 }, { op: remove, path: /epcAppliedInd }]
    expect: *whole
---
id: scp.content.no-body
title: A POST without a body crosses without one
vary: [route, challenge]
steps:
  - send: nsmf-pdusession/release-sm-context
    route: api-root
    expect:
      - requirement: request-crosses-unchanged
        smf: { requests: { atLeast: 1 }, right: [method, body] }
---
id: scp.content.json-as-written
title: JSON keeps its long numbers, its nulls and its characters beyond ASCII
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    body: &unusual
      mediaType: application/json
      text: '{ "upCnxState": "DEACTIVATED", "volume": 18446744073709551615, "none": null, "empty": [], "name": "\u00e9\ud834\udd1e", "last": 0 }'
    answer: { smf: { body: *unusual } }
    expect:
      - requirement: request-crosses-unchanged
        smf: { requests: { atLeast: 1 }, right: [body] }
      - requirement: response-crosses-unchanged
        response: { from: smf, body: unchanged }
---
id: scp.content.multipart
title: Binary parts cross in both directions, on further attempts too
vary: [route, challenge, reselection, redirect]
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers: { Accept: "application/json, application/problem+json, multipart/related" }
    body: &parts
      parts:
        - json: { n1SmMsg: { contentId: n1 } }
        - { contentId: n1, mediaType: application/vnd.3gpp.5gnas, hex: 2e0501c1ffff91a1 }
        # These look like the end of a part.
        - { contentId: more, hex: 000d0a2d2dff0d0a }
        - { contentId: large, size: 700 }
    answer: { smf: { body: *parts } }
    expect:
      - requirement: request-crosses-unchanged
        smf: { requests: { atLeast: 1 }, right: [body] }
      - requirement: response-crosses-unchanged
        response: { from: smf, body: unchanged }
---
id: scp.content.gzip
title: A body in gzip crosses in both directions, and can still be read
vary: [route, challenge]
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers: { Accept-Encoding: gzip }
    body: { gzip: true, size: 3000 }
    answer: { smf: { body: { gzip: true, size: 3000 } } }
    onlyIf:
      not: { response: { status: 415, from: scp } }
      otherwise: The SCP does not take a request in gzip, as 5.2.7.4 allows.
    expect:
      - requirement: request-crosses-unchanged
        smf: { requests: { atLeast: 1 }, right: [body] }
      - requirement: response-crosses-unchanged
        response: { from: smf, body: unchanged }
---
id: scp.content.large-request
title: A request of 40, 90 and 400 KiB crosses whole, or gets 413
vary: [challenge, reselection]
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    body: { size: 40960 }
    expect: &whole-or-413
      - requirement: request-crosses-unchanged
        when: { smf: { requests: { atLeast: 1 } } }
        smf: { right: [body] }
      - requirement: too-large-gets-413
        when: { smf: { requests: 0 } }
        response: { comes: yes, status: 413 }
  - { send: nsmf-pdusession/update-sm-context, route: api-root, body: { size: 92160 }, expect: *whole-or-413 }
  - { send: nsmf-pdusession/update-sm-context, route: api-root, body: { size: 409600 }, expect: *whole-or-413 }
---
id: scp.content.large-response
title: A response of 20 and 60 KiB arrives whole, and one of 400 KiB whole or as an error
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: { udm: { body: { size: 20480 } } }
    assume: &delivered
      - udm: { requests: { atLeast: 1 } }
    expect: &whole
      - requirement: response-crosses-unchanged
        response: { comes: yes, from: udm, body: unchanged }
  - {
      send: nudm-sdm/get-am-data,
      route: api-root,
      answer: { udm: { body: { size: 61440 } } },
      assume: *delivered,
      expect: *whole,
    }
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: { udm: { body: { size: 409600 } } }
    assume: *delivered
    expect:
      - requirement: response-crosses-unchanged
        response: { comes: yes }
      - requirement: response-crosses-unchanged
        when: { response: { status: 2xx } }
        response: { body: unchanged }
