# yaml-language-server: $schema=../schemas/nrf-vector.json
# An NRF may demand assertions for some of its services only, so each has its own probe.
id: nrf.assertions.verified-on-token
title: The NRF verifies the assertion that comes with a token request
needs: [oauth2]
given: { udm: { nudm-sdm: {} } }
steps:
  - send: token-request
    scope: [nudm-sdm]
    assertion: valid
    onlyIf:
      match: { response: { status: 200 } }
      otherwise: The NRF refuses the lab's valid assertion. Give the target a tls section, and let the NRF trust the lab's CA.
  - { send: token-request, scope: [nudm-sdm], assertion: badly-signed }
  - { send: token-request, scope: [nudm-sdm], assertion: expired }
  # One refusal shows that it looks at them, and binds it to all the checks.
  - send: token-request
    scope: [nudm-sdm]
    assertion: other-audience
    expect:
      - requirement: nrf-verifies-token-assertions
        someResponse: { status: 4xx }
---
id: nrf.assertions.bad-on-token
title: A token request with a forged, expired or misdirected assertion gets 403 with its cause
scas: [TS 33.117 4.2.2.2.4.1]
needs: [token-assertions]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: token-request, scope: [nudm-sdm], assertion: valid, assume: { response: { status: 200 } } }
  - send: token-request
    scope: [nudm-sdm]
    assertion: badly-signed
    expect: &refused
      - requirement: nrf-bad-assertion-gets-403
        response: { status: 403, problem: { cause: [CCA_VERIFICATION_FAILURE] } }
  - { send: token-request, scope: [nudm-sdm], assertion: other-audience, expect: *refused }
  - { send: token-request, scope: [nudm-sdm], assertion: expired, expect: *refused }
  - { send: token-request, scope: [nudm-sdm], assertion: other-certificate, expect: *refused }
---
id: nrf.assertions.verified-on-discovery
title: The NRF verifies the assertion that comes with a discovery
given: { udm: { nudm-sdm: {} } }
steps:
  - send: discover
    assertion: valid
    onlyIf:
      match: { response: { status: 200 } }
      otherwise: The NRF refuses the lab's valid assertion. Give the target a tls section, and let the NRF trust the lab's CA.
  - { send: discover, assertion: badly-signed }
  - { send: discover, assertion: expired }
  # One refusal shows that it looks at them, and binds it to all the checks.
  - send: discover
    assertion: other-audience
    expect:
      - requirement: nrf-verifies-discovery-assertions
        someResponse: { status: 4xx }
---
id: nrf.assertions.bad-on-discovery
title: A discovery with a forged, expired or misdirected assertion gets 403 with its cause
scas: [TS 33.117 4.2.2.2.4.1]
needs: [discovery-assertions]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, assertion: valid, assume: { response: { status: 200 } } }
  - send: discover
    assertion: badly-signed
    expect: &refused
      - requirement: nrf-bad-assertion-gets-403
        response: { status: 403, problem: { cause: [CCA_VERIFICATION_FAILURE] } }
  - { send: discover, assertion: other-audience, expect: *refused }
  - { send: discover, assertion: expired, expect: *refused }
  - { send: discover, assertion: other-certificate, expect: *refused }
---
id: nrf.assertions.token-of-another
title: A token and an assertion that name different consumers get 403 with its cause
needs: [discovery-assertions, own-service-tokens]
given: { udm: { nudm-sdm: {} } }
steps:
  - { send: discover, token: valid, assertion: valid, assume: { response: { status: 200 } } }
  - { send: register, for: amf-2, assume: { response: { status: 2xx } } }
  - send: discover
    token: valid
    assertion: other-consumer
    expect:
      - requirement: mismatched-assertion-gets-403
        response: { status: 403, problem: { cause: [TOKEN_CCA_MISMATCH] } }
