# yaml-language-server: $schema=../schemas/vector.json
id: scp.token-cache.reused
title: A repeated request is served from the SCP's own cache
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-uecm/register-amf
    assume: &authorized
      - udm: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    assume: *authorized
    expect:
      - requirement: reuses-cached-token
        nrf.token: { requests: 0 }
---
id: scp.token-cache.expiry
title: A token does not serve past its expiry
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  # The same request twice, so that any cache would match it.
  - send: nudm-uecm/register-amf
    nrf: { lifetimeSeconds: 2 }
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    after: token-expiry
    expect:
      - requirement: token-has-not-expired
        udm: { token: { fits: [time] } }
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
      - nrf.token: { scope: { includes: [nudm-sdm] } }
      - udm: { token: { last: granted } }
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: token-fits-the-operation
        udm: { token: { fits: [scope] } }
