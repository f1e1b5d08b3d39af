# yaml-language-server: $schema=../schemas/vector.json
id: scp.nrf-failures.nothing-found
title: The SCP answers 400 when the NRF finds no producer
given:
  udm: { registered: nowhere }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
    expect:
      - requirement: empty-result-gets-400
        response: { status: 400, problem: { cause: NF_DISCOVERY_FAILURE } }
      - requirement: nrf-error-names-the-scp
        response: { server: scp }
---
id: scp.nrf-failures.discovery-400
title: The SCP answers a 4xx with a cause when the NRF answers 400
given:
  udm: { registered: nowhere }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    nrf: { discoveryStatus: 400 }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
    expect:
      - requirement: nrf-4xx-gets-4xx
        response: { status: 4xx, problem: { cause: any } }
      - requirement: nrf-error-names-the-scp
        response: { server: scp }
---
id: scp.nrf-failures.discovery-403
title: The SCP answers a 4xx with a cause when the NRF answers 403
given:
  udm: { registered: nowhere }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    nrf: { discoveryStatus: 403 }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
    expect:
      - requirement: nrf-4xx-gets-4xx
        response: { status: 4xx, problem: { cause: any } }
      - requirement: nrf-error-names-the-scp
        response: { server: scp }
---
id: scp.nrf-failures.discovery-500
title: The SCP answers 502 when the NRF answers 500
given:
  udm: { registered: nowhere }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    nrf: { discoveryStatus: 500 }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
    expect:
      - requirement: nrf-failure-gets-502
        response: { status: 502, problem: { cause: NF_DISCOVERY_ERROR } }
      - requirement: nrf-error-names-the-scp
        response: { server: scp }
---
id: scp.nrf-failures.discovery-429
title: The SCP answers 502 when the NRF answers 429
given:
  udm: { registered: nowhere }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    nrf: { discoveryStatus: 429 }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
    expect:
      - requirement: nrf-failure-gets-502
        response: { status: 502, problem: { cause: NF_DISCOVERY_ERROR } }
      - requirement: nrf-error-names-the-scp
        response: { server: scp }
---
id: scp.nrf-failures.discovery-503
title: The SCP answers 502 when the NRF answers 503
given:
  udm: { registered: nowhere }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    nrf: { discoveryStatus: 503 }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
    expect:
      - requirement: nrf-failure-gets-502
        response: { status: 502, problem: { cause: NF_DISCOVERY_ERROR } }
      - requirement: nrf-error-names-the-scp
        response: { server: scp }
---
id: scp.nrf-failures.unreachable
title: The SCP answers 504 when the NRF is unreachable
given:
  udm: { registered: nowhere }
  pcf: { registered: nowhere }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The SCP asks no NRF while it handles a request.
  # No other step asks for a PCF, so no result that is still valid can answer for it.
  - path: /npcf-am-policy-control/v1/policies/<supi>
    route: set
    nrf: { down: true }
    expect:
      - requirement: unreachable-nrf-gets-504
        response: { status: 504, problem: { cause: NRF_NOT_REACHABLE } }
      - requirement: nrf-error-names-the-scp
        response: { server: scp }
---
id: scp.nrf-failures.unreachable-for-a-token
title: The SCP answers 504 when it needs a token and the NRF is unreachable
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
  consumer-2: {}
steps:
  - send: nudm-uecm/register-amf
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    from: consumer-2
    nrf: { down: true }
    onlyIf:
      not: { response: { status: 401, from: udm } }
      otherwise: The SCP tried without a token and passed the challenge on, as 6.10.11.2.3 allows.
    expect:
      - requirement: unreachable-nrf-gets-504
        response: { status: 504, problem: { cause: NRF_NOT_REACHABLE } }
---
id: scp.nrf-failures.unreachable-with-a-named-target
title: The SCP answers 504 when it needs the NRF only for a token, and cannot reach it
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    nrf: { down: true }
    onlyIf:
      match: { response: { from: scp } }
      otherwise: The SCP passes on the producer's answer, as 6.10.11.2.3 allows, or has a second way to its NRF.
    expect:
      - requirement: unreachable-nrf-gets-504
        response: { status: 504, problem: { cause: NRF_NOT_REACHABLE } }
