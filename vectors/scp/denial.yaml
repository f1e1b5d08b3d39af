# yaml-language-server: $schema=../schemas/vector.json
id: scp.denial.only-other-scopes-granted
title: The SCP answers 403 when the NRF grants only the other scopes
needs: [delegated-authorization, other-access-scopes]
vary: [route, challenge, reselection]
given:
  udm: { oauth2: required }
  nrf: { grants: [nudm-sdm] }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm
    assume:
      - nrf.token: { granted: { includes: [nudm-sdm] } }
    expect:
      - requirement: missing-scope-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
        udm: { requestsAfterNrfAnswer: 0 }
      - requirement: missing-scope-names-the-scp
        response: { server: scp }
      - requirement: missing-scope-details-are-true
        response: { problem: { accessTokenRequest: right-if-present, nrfId: right-if-present } }
      - requirement: returned-token-is-the-granted-one
        response: { accessToken: right-if-present }
---
id: scp.denial.operation-scope-withheld
title: The SCP answers 403 when the NRF withholds an operation-level scope that the producer requires
needs: [delegated-authorization]
vary: [route, challenge, reselection]
given:
  udm: { oauth2: required, requires: [nudm-uecm:amf-registration:write] }
  nrf: { grants: [nudm-uecm] }
steps:
  - send: nudm-uecm/register-amf
    assume:
      - nrf.token: { granted: { includes: [nudm-uecm] } }
    expect:
      - requirement: missing-scope-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
        udm: { requestsAfterNrfAnswer: 0 }
      - requirement: missing-scope-names-the-scp
        response: { server: scp }
      - requirement: missing-scope-details-are-true
        response: { problem: { accessTokenRequest: right-if-present, nrfId: right-if-present } }
      - requirement: returned-token-is-the-granted-one
        response: { accessToken: right-if-present }
---
id: scp.denial.repeated-request
title: A denied request is denied again, though the SCP now holds the token that fell short
needs: [delegated-authorization]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
  nrf: { grants: [nudm-sdm] }
steps:
  - send: nudm-sdm/get-am-data
    assume:
      - nrf.token: { granted: { includes: [nudm-sdm] } }
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: missing-scope-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
---
id: scp.denial.token-returned
title: The 403 hands back the token for the other scopes
needs: [delegated-authorization, other-access-scopes]
given:
  udm: { oauth2: required }
  nrf: { grants: [nudm-sdm] }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm
    assume:
      - nrf.token: { granted: { includes: [nudm-sdm] } }
    expect:
      - requirement: returns-token-on-denial
        response: { headers: { 3gpp-Sbi-Access-Token: present } }
---
id: scp.denial.returned-token-is-usable
title: The token that came with a 403 serves the other service
needs: [delegated-authorization, other-access-scopes, token-return-on-denial]
given:
  udm: { oauth2: required }
  nrf: { grants: [nudm-sdm] }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm
    expect:
      - requirement: returned-token-is-the-granted-one
        response: { accessToken: right-if-present }
  - send: nudm-sdm/get-am-data
    token: returned
    headers: { 3gpp-Sbi-Access-Scope: [] }
    expect:
      - requirement: presented-token-is-reused
        nrf.token: { requests: 0 }
        udm: { token: { last: presented } }
        response: { status: 2xx, from: udm }
---
id: scp.denial.nrf-refuses
title: The SCP answers 403 with the NRF's error when the NRF refuses
needs: [delegated-authorization]
vary: [route, challenge, reselection, third-target]
given:
  udm: { oauth2: required }
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    nrf: { refuses: unauthorized_client }
    assume: &refused
      - nrf.token: { refused: true }
    expect: &denied
      - requirement: refusal-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
        udm: { requestsAfterNrfAnswer: 0 }
      - requirement: refusal-names-the-scp
        response: { server: scp }
      - requirement: refusal-has-the-nrf-error
        response: { problem: { accessTokenError: from-nrf } }
      - requirement: refusal-details-are-true
        response: { problem: { accessTokenRequest: right-if-present, nrfId: right-if-present } }
  - send: nudm-uecm/register-amf
    from: consumer-2
    nrf: { refuses: invalid_scope }
    assume: *refused
    expect: *denied
---
id: scp.denial.consumer-id-missing
title: The SCP answers 400 when the request does not say who the consumer is
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    from: consumer-2
    onlyIf:
      match: { udm: { token: { first: granted } } }
      otherwise: The SCP fetches a token only after a challenge. The next case is for such an SCP.
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Discovery-requester-nf-instance-id: [] }
    onlyIf:
      not: { nrf.token: { names: consumer } }
      otherwise: The SCP found the consumer's id elsewhere, as in its assertion or certificate.
    expect:
      - requirement: missing-information-is-rejected
        response: { status: 400, problem: { cause: MISSING_ACCESS_TOKEN_INFO } }
      - requirement: missing-information-is-named
        when: { response: { status: 400 } }
        # The clause spells the header without "-id"; this matches both spellings.
        response: { problem: { invalidParams: [requester-nf-instance] } }
      - requirement: missing-information-names-the-scp
        response: { server: scp }
---
id: scp.denial.consumer-id-missing-after-a-challenge
title: After a challenge, a request that does not say who the consumer is gets the 400, or that challenge
needs: [delegated-authorization]
given:
  udm: { oauth2: undeclared }
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Discovery-requester-nf-instance-id: [] }
    onlyIf:
      not: { nrf.token: { names: consumer } }
      otherwise: The SCP found the consumer's id elsewhere, as in its assertion or certificate.
    expect:
      - requirement: missing-information-is-rejected
        response: { status: [400, 401] }
      - requirement: missing-information-is-rejected
        when: { response: { from: scp } }
        response: { status: 400, problem: { cause: MISSING_ACCESS_TOKEN_INFO } }
---
id: scp.denial.refusal-after-a-challenge
title: The SCP answers 403 when a producer challenges its token and the NRF refuses a new one
needs: [delegated-authorization, token-cache]
vary: [route]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    times: 4
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-sdm/get-am-data
    answer: { udm: { rejects: every-token } }
    nrf: { refuses: unauthorized_client }
    onlyIf:
      match: { nrf.token: { requests: { atLeast: 1 } } }
      otherwise: The SCP passes a challenge to its token on, as 6.10.11.2.3 allows.
    expect:
      - requirement: refused-replacement-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
---
id: scp.denial.only-the-refused-consumer
title: Of overlapping requests, only that of the consumer whom the NRF refuses is denied, and no later one
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
  consumer-2: {}
  consumer-3: {}
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    nrf: { turn: 3 }
    expect: &served
      - requirement: full-grant-is-served
        response: { status: 2xx, from: udm }
  - send: nudm-sdm/get-am-data
    from: consumer-2
    ue: 2
    together: true
    headers: { 3gpp-Sbi-Correlation-Info: <supi-2> }
    nrf: { turn: 1, refuses: unauthorized_client }
    expect:
      - requirement: refusal-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
  - send: nudm-sdm/get-am-data
    from: consumer-3
    ue: 3
    together: true
    connection: 2
    headers: { 3gpp-Sbi-Correlation-Info: <supi-3> }
    nrf: { turn: 2 }
    expect: *served
  - { send: nudm-uecm/register-amf, expect: *served }
---
id: scp.denial.nrf-forbids
title: The SCP answers 403 when the NRF's refusal is a 403 or a 401, not a 400
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    nrf: { tokenStatus: 403 }
    assume: &refused
      - nrf.token: { refused: true }
    expect: &denied
      - requirement: refusal-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
        udm: { requestsAfterNrfAnswer: 0 }
  - { send: nudm-sdm/get-am-data, from: consumer-2, nrf: { tokenStatus: 401 }, assume: *refused, expect: *denied }
---
id: scp.denial.service-scope-withheld
title: The SCP answers 403 when the NRF grants only a scope whose name begins like the service's
needs: [delegated-authorization]
vary: [third-target]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
  nrf: { grants: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    assume:
      - nrf.token: { granted: { includes: [nudm-sdm:am-data:read] } }
    expect:
      - requirement: missing-scope-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
        udm: { requestsAfterNrfAnswer: 0 }
---
id: scp.denial.producer-type-missing
title: A request that needs a token and does not give the producer's type is served or rejected, with no server error
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: { 3gpp-Sbi-Discovery-target-nf-type: [] }
    expect:
      - requirement: missing-information-is-rejected
        # The 403 is for an SCP that asks the NRF all the same, and is refused.
        response: { comes: "yes", status: [2xx, 400, 401, 403] }
---
id: scp.denial.replacement-falls-short
title: A token that replaces a challenged one is not sent on when it lacks a required scope
needs: [delegated-authorization, token-cache]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    times: 4
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-sdm/get-am-data
    answer: { udm: { rejects: first-token } }
    nrf: { grants: [nudm-sdm] }
    onlyIf:
      match: { nrf.token: { granted: { includes: [nudm-sdm] } } }
      otherwise: The SCP passes a challenge to its token on, as 6.10.11.2.3 allows.
    expect:
      # By 6.10.11.2.3 the consumer may get the challenge in place of the 403.
      - requirement: missing-scope-is-denied
        udm: { requestsAfterNrfAnswer: 0 }
---
id: scp.denial.repeated-refusal
title: A refused request gets the same 403 when it comes again
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
  nrf: { refuses: unauthorized_client }
steps:
  - send: nudm-sdm/get-am-data
    assume:
      - nrf.token: { refused: true }
  # The SCP may remember the refusal, and not ask again.
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: refusal-is-denied
        response: { status: 403, problem: { cause: ACCESS_TOKEN_DENIED } }
      - requirement: refusal-has-the-nrf-error
        when: { response: { status: 403, from: scp } }
        response: { body: { has: { accessTokenError: { error: unauthorized_client } } } }
