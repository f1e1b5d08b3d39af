# yaml-language-server: $schema=../schemas/vector.json
id: scp.own-errors.malformed-target
title: A Target-apiRoot that is no apiRoot gets 400, unless the SCP finds the producer without it
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: { 3gpp-Sbi-Target-apiRoot: "[]" }
    expect: &rejected
      - requirement: bad-header-gets-400
        response: { comes: yes }
      - requirement: bad-header-gets-400
        when: { target: { requests: 0 } }
        response: { status: 400 }
      - requirement: cause-has-its-parameters
        when: { response: { problem: { cause: [MANDATORY_IE_INCORRECT, OPTIONAL_IE_INCORRECT] } } }
        response: { problem: { invalidParams: Target-apiRoot } }
  - { send: nudm-sdm/notify, headers: { 3gpp-Sbi-Target-apiRoot: "http://[" }, expect: *rejected }
---
id: scp.own-errors.malformed-routing
title: A malformed Routing-Binding, hop limit or priority is passed over, or gets 400
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: { 3gpp-Sbi-Routing-Binding: "bl=; nfset" }
    expect: &either
      - requirement: bad-header-gets-400
        response: { comes: yes }
      - requirement: bad-header-gets-400
        when: { target: { requests: 0 } }
        response: { status: 400 }
  - { send: nudm-sdm/get-am-data, route: api-root, headers: { 3gpp-Sbi-Max-Forward-Hops: many }, expect: *either }
  - { send: nudm-sdm/get-am-data, route: api-root, headers: { 3gpp-Sbi-Message-Priority: "32" }, expect: *either }
---
id: scp.own-errors.no-target
title: A notification that names no receiver gets a 4xx, unless the SCP has a route for it
steps:
  - send: nudm-sdm/notify
    headers: { 3gpp-Sbi-Target-apiRoot: [] }
    expect:
      - requirement: client-error-is-no-5xx
        response: { comes: yes }
      - requirement: client-error-is-no-5xx
        when: { target: { requests: 0 } }
        response: { status: 4xx }
