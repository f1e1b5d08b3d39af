# yaml-language-server: $schema=../schemas/vector.json
id: scp.errors.relayed-statuses
title: A producer's errors cross with their status and body
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    answer: { status: 400, cause: INVALID_MSG_FORMAT }
    assume: &delivered
      - udm: { requests: { atLeast: 1 } }
    expect: &relayed
      - requirement: status-crosses
        response: { from: udm, body: unchanged }
  - {
      send: nudm-sdm/subscribe,
      route: api-root,
      answer: { status: 403, cause: MODIFICATION_NOT_ALLOWED },
      assume: *delivered,
      expect: *relayed,
    }
  - {
      send: nudm-sdm/subscribe,
      route: api-root,
      answer: { status: 404, cause: USER_NOT_FOUND },
      assume: *delivered,
      expect: *relayed,
    }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 409 }, assume: *delivered, expect: *relayed }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 410 }, assume: *delivered, expect: *relayed }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 412 }, assume: *delivered, expect: *relayed }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 413 }, assume: *delivered, expect: *relayed }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 415 }, assume: *delivered, expect: *relayed }
  - {
      send: nudm-sdm/subscribe,
      route: api-root,
      answer: { status: 404, body: none },
      assume: *delivered,
      expect: *relayed,
    }
  # Last, and the others each in a case of their own: an SCP may shun a producer after such an answer.
  - {
      send: nudm-sdm/subscribe,
      route: api-root,
      answer: { status: 500, cause: SYSTEM_FAILURE },
      assume: *delivered,
      expect: *relayed,
    }
---
id: scp.errors.relayed-429
title: A producer's 429 crosses with its body and its Retry-After
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    answer: { status: 429, cause: NF_CONGESTION_RISK, headers: { Retry-After: "1" } }
    assume:
      - udm: { requests: { atLeast: 1 } }
    expect:
      - requirement: retry-after-crosses
        when: { response: { from: udm } }
        response: { headers: { Retry-After: equivalent } }
      - requirement: status-crosses
        response: { from: udm, body: unchanged }
---
id: scp.errors.relayed-503
title: A producer's 503 crosses with its body and its Retry-After
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    answer: { status: 503, cause: NF_CONGESTION, headers: { Retry-After: "1" } }
    assume:
      - udm: { requests: { atLeast: 1 } }
    expect:
      - requirement: retry-after-crosses
        when: { response: { from: udm } }
        response: { headers: { Retry-After: equivalent } }
      - requirement: status-crosses
        response: { from: udm, body: unchanged }
      - requirement: relayed-error-keeps-its-originator
        when: { response: { from: udm, body: unchanged } }
        response: { headers: { Server: unchanged } }
---
id: scp.errors.relayed-504
title: A producer's 504 crosses with its body
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    answer: { status: 504, cause: TIMED_OUT_REQUEST }
    assume:
      - udm: { requests: { atLeast: 1 } }
    expect:
      - requirement: status-crosses
        response: { from: udm, body: unchanged }
---
id: scp.errors.relayed-originator
title: A relayed error keeps the producer's Server header, and gains none that names the SCP
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      udm: { status: 404, cause: USER_NOT_FOUND }
    assume: &relayed
      - response: { from: udm }
    expect:
      - requirement: relayed-error-keeps-its-originator
        response: { headers: { Server: unchanged } }
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    answer:
      udm: { status: 404, cause: USER_NOT_FOUND, headers: { Server: [] } }
    assume: *relayed
    expect:
      - requirement: relayed-error-keeps-its-originator
        response: { server: not-scp }
---
id: scp.errors.relayed-challenge
title: A producer's challenge crosses with its 401
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    headers: { 3gpp-Sbi-Access-Scope: [] }
    answer:
      udm: { rejects: every-token }
    assume:
      - response: { status: 401, from: udm }
    expect:
      - requirement: response-crosses-unchanged
        response: { headers: { WWW-Authenticate: equivalent } }
---
id: scp.errors.unreachable-target
title: The SCP answers 504 when the named target, or a callback URI, is unreachable
given:
  udm: { down: true }
  consumer: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    expect: &unreachable
      - requirement: unreachable-gets-504
        response: { status: 504, problem: { cause: TARGET_NF_NOT_REACHABLE } }
      - requirement: unreachable-names-the-scp
        response: { server: scp }
  - { send: nudm-sdm/notify, expect: *unreachable }
---
id: scp.errors.unreachable-selection
title: The SCP answers 504 when the producer that it discovered is unreachable
given:
  udm: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: unreachable-gets-504
        response: { status: 504, problem: { cause: TARGET_NF_NOT_REACHABLE } }
      - requirement: unreachable-names-the-scp
        response: { server: scp }
---
id: scp.errors.no-retry
title: An error with no-retry=true is passed on with that header, and not retried
given:
  udm-first: {}
  udm-mate: {}
steps:
  - send: nudm-sdm/get-am-data
    route: set
    answer:
      udm-first:
        &final {
          status: 503,
          cause: NF_CONGESTION,
          headers: { 3gpp-Sbi-Response-Info: context-transferred=false; no-retry=true },
        }
      udm-mate: *final
    assume:
      - target: { requests: { atLeast: 1 } }
    expect:
      - requirement: no-retry-is-obeyed
        target: { requests: 1 }
      - requirement: response-info-is-passed-on
        response: { status: 503, headers: { 3gpp-Sbi-Response-Info: { has: { no-retry: "true" } } } }
---
id: scp.errors.retransmitted-further-on
title: An error that says request-retransmitted=true crosses with that header
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      udm: { status: 500, cause: SYSTEM_FAILURE, headers: { 3gpp-Sbi-Response-Info: request-retransmitted=true } }
    expect:
      - requirement: response-info-is-passed-on
        response: { headers: { 3gpp-Sbi-Response-Info: unchanged } }
---
id: scp.errors.retransmitted
title: An error after a second producer was tried says request-retransmitted=true
needs: [reselection]
given:
  udm-first: {}
  udm-mate: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: &bound
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<udm-first.nfset>
    answer:
      udm-first: { resets: true }
      udm-mate: { status: 500, cause: SYSTEM_FAILURE }
    onlyIf:
      match: &both { udm-first: { requests: { atLeast: 1 } }, udm-mate: { requests: { atLeast: 1 } } }
      otherwise: The SCP does not try a second producer after a reset stream.
    expect:
      - requirement: retransmission-is-reported
        response: &reported { headers: { 3gpp-Sbi-Response-Info: { has: { request-retransmitted: "true" } } } }
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    headers: *bound
    answer:
      udm-first: { resets: true }
      udm-mate: { resets: true }
    expect:
      - requirement: retransmission-is-reported
        when: *both
        response: *reported
---
id: scp.errors.retransmitted-and-final
title: An error of the second producer keeps its no-retry=true when the SCP adds request-retransmitted=true
needs: [reselection]
given:
  udm-first: {}
  udm-mate: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<udm-first.nfset>
    answer:
      udm-first: { resets: true }
      # As it would come through another SCP, which tried only once.
      udm-mate:
        status: 400
        cause: INVALID_MSG_FORMAT
        headers: { 3gpp-Sbi-Response-Info: no-retry=true;request-retransmitted=false }
    onlyIf:
      match: { udm-first: { requests: { atLeast: 1 } }, udm-mate: { requests: { atLeast: 1 } } }
      otherwise: The SCP does not try a second producer after a reset stream.
    expect:
      - requirement: response-info-is-passed-on
        response: { headers: { 3gpp-Sbi-Response-Info: { has: { no-retry: "true" } } } }
      - requirement: retransmission-is-reported
        response: { headers: { 3gpp-Sbi-Response-Info: { has: { request-retransmitted: "true" } } } }
      - requirement: retransmission-is-reported
        response: { headers: { 3gpp-Sbi-Response-Info: { lacks: { request-retransmitted: "false" } } } }
---
id: scp.errors.not-retransmitted
title: An error from the only producer does not say request-retransmitted=true
given:
  smf: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      udm: { status: 404, cause: USER_NOT_FOUND }
    assume:
      - udm: { requests: 1 }
    expect: &unsaid
      - requirement: retransmission-is-not-invented
        response: { headers: { 3gpp-Sbi-Response-Info: { lacks: { request-retransmitted: "true" } } } }
  - { send: nsmf-pdusession/update-sm-context, route: api-root, expect: *unsaid }
---
id: scp.errors.no-retries
title: A request with Retry-Info is sent once, where one without it is retried
needs: [reselection]
given:
  udm-a: { set: a }
  udm-a-mate: { set: a }
  udm-b: { set: b }
  udm-b-mate: { set: b }
steps:
  - send: nudm-sdm/get-am-data
    to: udm-a
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<udm-a.nfset>
    answer: { udm-a: { resets: true }, udm-a-mate: { resets: true } }
    onlyIf:
      match: { target: { requests: { atLeast: 2 } } }
      otherwise: The SCP does not retry after a reset stream, so Retry-Info would change nothing.
  - send: nudm-sdm/get-am-data
    to: udm-b
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<udm-b.nfset>
      3gpp-Sbi-Retry-Info: no-retries
    answer: { udm-b: { resets: true }, udm-b-mate: { resets: true } }
    expect:
      - requirement: supports-retry-info
        target: { requests: 1 }
---
id: scp.errors.no-retries-after-a-challenge
title: A request with Retry-Info is not repeated after a challenge
needs: [retry-info, delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Retry-Info: no-retries }
    answer: { udm: { rejects: first-token } }
    expect:
      - requirement: no-retries-holds-after-a-challenge
        udm: { requests: 1 }
---
id: scp.errors.relayed-rare-statuses
title: The rarer statuses of table 5.2.7.1-1 cross
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    answer: { status: 202, body: none }
    assume: &delivered
      - udm: { requests: { atLeast: 1 } }
    expect: &relayed
      - requirement: status-crosses
        response: { from: udm, body: unchanged }
  - {
      send: nudm-sdm/subscribe,
      route: api-root,
      answer: { status: 303, headers: { Location: <udm.apiRoot>/nudm-sdm/v2/<supi>/sdm-subscriptions/7 } },
      assume: *delivered,
      expect: *relayed,
    }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 300 }, assume: *delivered, expect: *relayed }
  - {
      send: nudm-sdm/subscribe,
      route: api-root,
      answer: { status: 405, headers: { Allow: GET } },
      assume: *delivered,
      expect: *relayed,
    }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 406 }, assume: *delivered, expect: *relayed }
  - {
      send: nudm-sdm/subscribe,
      route: api-root,
      answer: { status: 411, cause: INCORRECT_LENGTH },
      assume: *delivered,
      expect: *relayed,
    }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 414 }, assume: *delivered, expect: *relayed }
  - { send: nudm-sdm/subscribe, route: api-root, answer: { status: 501 }, assume: *delivered, expect: *relayed }
---
id: scp.errors.relayed-502
title: A producer's 502 crosses with its body
steps:
  - send: nudm-sdm/subscribe
    route: api-root
    answer: { status: 502, cause: INBOUND_SERVER_ERROR }
    assume:
      - udm: { requests: { atLeast: 1 } }
    expect:
      - requirement: status-crosses
        response: { from: udm, body: unchanged }
