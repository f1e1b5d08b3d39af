# yaml-language-server: $schema=../schemas/vector.json
id: scp.routing.named-target
title: A request goes to its Target-apiRoot, with that authority and prefix and without the header
given:
  udm: { prefix: /site-a/udm }
steps:
  - send: nudm-uecm/register-amf
    route: api-root
    expect:
      - requirement: authority-is-the-receivers
        udm: { right: [authority] }
      - requirement: path-has-the-receivers-prefix
        udm: { right: [path] }
      - requirement: target-api-root-is-removed
        udm: { headers: { 3gpp-Sbi-Target-apiRoot: absent } }
---
id: scp.routing.selected-target
title: A request goes to the authority and prefix in the selected producer's profile
given:
  udm: { prefix: /site-b/udm }
steps:
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: authority-is-the-receivers
        udm: { right: [authority] }
      - requirement: path-has-the-receivers-prefix
        udm: { right: [path] }
---
id: scp.routing.reselected-target
title: A reselected producer gets its own authority and prefix, and the same body
needs: [reselection]
given:
  smf-bound: { prefix: /first, down: true }
  smf-mate: { prefix: /second }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
      3gpp-Sbi-Request-Info: idempotency-key=0b8f6a0e-41c7-4d52-9c3a-6e1d27f5b940
    expect:
      - requirement: authority-is-the-receivers
        smf-mate: { right: [authority] }
      - requirement: path-has-the-receivers-prefix
        smf-mate: { right: [path] }
      - requirement: target-api-root-is-removed
        smf-mate: { headers: { 3gpp-Sbi-Target-apiRoot: absent } }
      - requirement: request-crosses-unchanged
        smf-mate: { right: [body] }
      - requirement: idempotency-key-crosses
        smf-mate:
          { headers: { 3gpp-Sbi-Request-Info: { has: { idempotency-key: 0b8f6a0e-41c7-4d52-9c3a-6e1d27f5b940 } } } }
---
id: scp.routing.cache-key
title: The ck parameter is removed, alone or among others
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    query: ck=5f2a
    expect: &without-ck
      - requirement: cache-key-is-removed
        udm: { right: [query] }
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    query: supported-features=1&ck=5f2a&disaster-roaming-ind=false
    expect: *without-ck
---
id: scp.routing.query
title: A query with an encoded JSON value crosses unchanged
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    query: plmn-id=%7B%22mcc%22%3A%22001%22%2C%22mnc%22%3A%2201%22%7D&supported-features=0A
    expect:
      - requirement: request-crosses-unchanged
        udm: { right: [query] }
---
id: scp.routing.methods-and-bodies
title: GET, PUT, POST and DELETE cross with their JSON bodies
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    expect: &unchanged
      - requirement: request-crosses-unchanged
        udm: { right: [method, body] }
      - requirement: response-crosses-unchanged
        response: { from: udm, body: unchanged, headers: { Content-Type: equivalent } }
  - { send: nudm-uecm/register-amf, route: api-root, expect: *unchanged }
  - { send: nudm-sdm/subscribe, route: api-root, expect: *unchanged }
  - { send: nudm-sdm/unsubscribe, route: api-root, expect: *unchanged }
---
id: scp.routing.multipart
title: A multipart body with every octet value crosses unchanged
steps:
  - send: nsmf-pdusession/create-sm-context
    route: api-root
    expect:
      - requirement: request-crosses-unchanged
        smf: { right: [body], headers: { Content-Type: equivalent } }
---
id: scp.routing.end-to-end-headers
title: Standard headers cross in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      If-None-Match: '"rev-6"'
      If-Modified-Since: Mon, 02 Mar 2026 21:15:04 GMT
    answer:
      udm:
        headers:
          ETag: '"rev-7"'
          Last-Modified: Tue, 03 Mar 2026 08:00:00 GMT
    expect:
      - requirement: request-crosses-unchanged
        udm: { headers: { Accept: equivalent, If-None-Match: equivalent, If-Modified-Since: equivalent } }
      - requirement: response-crosses-unchanged
        response: { headers: { ETag: equivalent, Cache-Control: equivalent, Last-Modified: equivalent } }
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    headers: { If-None-Match: '"rev-7"' }
    answer: { udm: { status: 304, headers: { ETag: '"rev-7"' } } }
    expect:
      - requirement: response-crosses-unchanged
        response: { status: 304, headers: { ETag: equivalent } }
---
id: scp.routing.unknown-headers
title: A header that the SCP does not know crosses in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: { X-Example-Trace: 7f3a }
    answer: { udm: { headers: { X-Example-Trace: 7f3b } } }
    expect:
      - requirement: relays-unknown-headers
        udm: { headers: { X-Example-Trace: equivalent } }
        response: { headers: { X-Example-Trace: equivalent } }
---
id: scp.routing.user-agent
title: The producer sees the consumer's User-Agent, with a named target and with a selected one
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    expect: &consumers
      - requirement: user-agent-crosses
        udm: { headers: { User-Agent: unchanged } }
  - { send: nudm-uecm/register-amf, expect: *consumers }
---
id: scp.routing.no-user-agent
title: A request without User-Agent is relayed, or gets a 4xx
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: { User-Agent: [] }
    expect:
      - requirement: client-error-is-no-5xx
        response: { status: [2xx, 4xx] }
---
id: scp.routing.earlier-via
title: The Via entries of earlier hops stay, in their order
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      Via: 2.0 SCP-edge.example.org, HTTP/2.0 SCP-core.example.org
    answer:
      udm: { status: 404, cause: USER_NOT_FOUND, headers: { Via: 2.0 SCP-far.example.org } }
    expect:
      - requirement: earlier-via-entries-stay
        udm: { headers: { Via: extended } }
        response: { headers: { Via: extended } }
---
id: scp.routing.idempotency-key
title: An idempotency key crosses unmodified
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    headers:
      3gpp-Sbi-Request-Info: idempotency-key=9d41c3b2-7a05-4e68-8f17-c2b6e05a3d74
    expect:
      - requirement: idempotency-key-crosses
        udm: { headers: { 3gpp-Sbi-Request-Info: { has: { idempotency-key: 9d41c3b2-7a05-4e68-8f17-c2b6e05a3d74 } } } }
---
id: scp.routing.user-agent-forms
title: A User-Agent may have any text after the NF type and a hyphen, or none
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: { User-Agent: AMF }
    expect: &relayed
      - requirement: any-user-agent-is-served
        reached: [udm]
  - { send: nudm-sdm/get-am-data, route: api-root, headers: { User-Agent: AMF-<consumer.nfinst> }, expect: *relayed }
  - { send: nudm-sdm/get-am-data, route: api-root, headers: { User-Agent: AMF-core/2.1 (site 7) }, expect: *relayed }
---
id: scp.routing.encoded-path
title: A percent-encoded path keeps its meaning
vary: [route]
steps:
  - path: /nudm-sdm/v2/nai-<supi>%2Fmeter%20a%2Bb%25c%40iot.example.org/am-data
    route: api-root
    expect:
      - requirement: path-has-the-receivers-prefix
        reached: [udm]
        udm: { right: [path] }
---
id: scp.routing.profile-forms
title: A producer is reached wherever its profile gives its address
given:
  udm-a: { set: a, profile: port-only }
  udm-b: { set: b, profile: other-address, prefix: /b }
steps:
  - send: nudm-sdm/get-am-data
    to: udm-a
    expect:
      - requirement: address-follows-the-profile
        reached: [udm-a]
  - send: nudm-sdm/get-am-data
    to: udm-b
    expect:
      - requirement: address-follows-the-profile
        reached: [udm-b]
---
id: scp.routing.later-attempts
title: A request and its answer stay whole however it is routed, and on every further attempt
vary: [route, challenge, reselection, redirect, failure]
steps:
  - send: nudm-uecm/register-amf
    route: api-root
    query: supported-features=0A
    headers:
      If-Match: '"rev-6"'
      3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>; scope=callback
      3gpp-Sbi-Correlation-Info: <supi>; msisdn-12025550147
      3gpp-Sbi-Request-Info: idempotency-key=3f0c7b1e-52d9-4a86-b0e4-7c1a9d6f2e35
      3gpp-Sbi-Notif-Accepted-Encoding: gzip
    answer:
      udm:
        headers:
          ETag: '"rev-7"'
          3gpp-Sbi-Binding: bl=nf-instance; nfinst=<udm.nfinst>; nfset=<udm.nfset>
          3gpp-Sbi-Correlation-Info: <supi>
    expect:
      - requirement: request-crosses-unchanged
        udm: { right: [method, query, body], headers: { If-Match: equivalent } }
      - requirement: response-crosses-unchanged
        response: { from: udm, body: unchanged, headers: { ETag: equivalent } }
---
id: scp.routing.nothing-lingers
title: A request gets nothing of the one before it
given:
  consumer-2: {}
steps:
  - send: nudm-uecm/register-amf
    route: api-root
    query: supported-features=0A
    headers: { If-Match: '"rev-6"', 3gpp-Sbi-Notif-Accepted-Encoding: gzip }
    answer: { udm: { headers: { ETag: '"rev-7"' } } }
  - send: nudm-sdm/unsubscribe
    route: api-root
    ue: 2
    expect: &bare
      - requirement: request-gains-nothing
        udm: { headers: { If-Match: absent, 3gpp-Sbi-Callback: absent } }
      - requirement: response-gains-nothing
        response: { headers: { ETag: absent, Location: absent } }
  - send: nudm-sdm/notify
  - { send: nudm-sdm/get-am-data, from: consumer-2, route: api-root, ue: 3, expect: *bare }
