# yaml-language-server: $schema=../schemas/vector.json
id: scp.token-cache.reused
title: A repeated request is served from the SCP's own cache
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  # So often, because each replica behind a front has its own cache.
  - send: nudm-uecm/register-amf
    times: 8
    assume: &authorized
      - udm: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    assume: *authorized
    expect:
      - requirement: reuses-cached-token
        nrf.token: { requestsSoFar: { atMost: 8 } }
---
id: scp.token-cache.other-service
title: A token that the SCP fetched with other scopes serves the other service from its cache
needs: [delegated-authorization, other-access-scopes, token-cache]
vary: [route]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-uecm/register-amf
    times: 8
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Access-Scope: nudm-sdm }
    assume:
      - udm: { token: { last: granted } }
    expect:
      - requirement: cached-token-serves-other-scopes
        nrf.token: { requests: 0 }
---
id: scp.token-cache.expiry
title: A cached token that is in steady use does not serve past its expiry
needs: [delegated-authorization, token-cache]
vary: [lifetime]
given:
  ausf: { oauth2: required, prefix: /token-2 }
  nrf: { lifetimeSeconds: 2 }
steps:
  - method: POST
    path: /nausf-auth/v1/ue-authentications
    body: &who { json: { supiOrSuci: <supi>, servingNetworkName: "5G:mnc001.mcc001.3gppnetwork.org" } }
    times: 8
    assume:
      - ausf: { token: { last: granted } }
  - method: POST
    path: /nausf-auth/v1/ue-authentications
    body: *who
    onlyIf:
      match: { nrf.token: { requestsSoFar: { atMost: 8 } } }
      otherwise: The SCP keeps no token that lasts so short a time.
  - method: POST
    path: /nausf-auth/v1/ue-authentications
    body: *who
    until: token-expiry
    expect:
      - requirement: token-has-not-expired
        ausf: { token: { fits: [time] } }
---
id: scp.token-cache.audience
title: A token does not serve another audience
needs: [delegated-authorization]
given:
  udm-a: { oauth2: required, set: a }
  udm-b: { oauth2: required, set: b }
steps:
  - send: nudm-uecm/register-amf
    to: udm-a
    assume:
      - udm-a: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    to: udm-b
    expect:
      - requirement: token-fits-the-producer
        udm-b: { token: { fits: [audience] } }
---
id: scp.token-cache.consumer
title: A token does not serve another consumer
needs: [delegated-authorization]
vary: [route, challenge]
given:
  udm: { oauth2: required }
  consumer-2: {}
steps:
  - send: nudm-uecm/register-amf
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    from: consumer-2
    expect:
      - requirement: token-fits-the-consumer
        udm: { token: { fits: [consumer] } }
---
id: scp.token-cache.scope
title: A token does not serve another service or operation
needs: [delegated-authorization]
vary: [route]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read, nudm-sdm:smf-select-data:read] }
steps:
  - send: nudm-uecm/register-amf
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-sdm/get-am-data
    expect: &fits
      - requirement: token-fits-the-operation
        udm: { token: { fits: [scope] } }
  - send: nudm-sdm/get-smf-select-data
    expect: *fits
---
id: scp.token-cache.withheld-scope
title: A token does not serve a scope that was requested but withheld
needs: [delegated-authorization, other-access-scopes]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm nudm-sdm:am-data:read
    nrf: { withholds: [nudm-sdm, nudm-sdm:am-data:read] }
    assume:
      - udm: { token: { last: granted } }
    onlyIf:
      match: { nrf.token: { scope: { includes: [nudm-sdm] } } }
      otherwise: The SCP does not request the other service's scope here, so the NRF cannot withhold it.
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: token-fits-the-operation
        udm: { token: { fits: [scope] } }
---
id: scp.token-cache.slice
title: A token that is limited to one slice does not serve another
needs: [delegated-authorization]
vary: [route]
given:
  udm: { oauth2: required, slices: [{ sst: 1 }, { sst: 2 }, { sst: 2, sd: A08923 }] }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    headers: { 3gpp-Sbi-Discovery-snssais: '[{"sst":1}]' }
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-sdm/get-am-data
    route: set
    headers: { 3gpp-Sbi-Discovery-snssais: '[{"sst":2}]' }
    expect: &fits
      - requirement: token-fits-the-slice-asked-for
        udm: { token: { fits: [slice] } }
  - send: nudm-sdm/get-am-data
    route: set
    headers: { 3gpp-Sbi-Discovery-snssais: '[{"sst":2,"sd":"A08923"}]' }
    expect: *fits
