# yaml-language-server: $schema=../schemas/vector.json
id: scp.partial-grants.all-other-scopes-withheld
title: The request succeeds when the NRF withholds all the other scopes
needs: [delegated-authorization, other-access-scopes]
vary: [route, challenge, reselection]
given:
  udm: { oauth2: required, requires: [nudm-uecm:amf-registration:write, nudm-sdm:am-data:read] }
  nrf: { grants: [nudm-uecm, nudm-uecm:amf-registration:write] }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm nudm-sdm:am-data:read
    assume:
      - nrf.token: { granted: { includes: [nudm-uecm, nudm-uecm:amf-registration:write] } }
    onlyIf:
      match: { nrf.token: { scope: { includes: [nudm-sdm] } } }
      otherwise: The SCP does not request the other service's scope here, so the NRF cannot withhold it.
    expect:
      - requirement: withheld-other-scope-is-harmless
        response: { status: 2xx, from: udm }
---
id: scp.partial-grants.some-other-scopes-withheld
title: The request succeeds when the NRF withholds some of the other scopes
needs: [delegated-authorization, other-access-scopes]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read, nudm-sdm:smf-select-data:read] }
  nrf: { withholds: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm nudm-sdm:am-data:read nudm-sdm:smf-select-data:read
    assume:
      - nrf.token: { granted: { includes: [nudm-uecm] } }
    onlyIf:
      match: { nrf.token: { scope: { includes: [nudm-sdm, nudm-sdm:am-data:read] } } }
      otherwise: The SCP does not request an operation-level scope of another service.
    expect:
      - requirement: withheld-other-scope-is-harmless
        response: { status: 2xx, from: udm }
---
id: scp.partial-grants.unrequired-scope-withheld
title: The request succeeds without an operation-level scope that the producer does not require
needs: [delegated-authorization]
vary: [route, challenge]
given:
  udm: { oauth2: required }
  nrf: { grants: [nudm-sdm] }
steps:
  - send: nudm-sdm/get-am-data
    headers:
      3gpp-Sbi-Access-Scope: nudm-sdm nudm-sdm:am-data:read
    assume:
      - nrf.token: { granted: { includes: [nudm-sdm] } }
    expect:
      - requirement: unrequired-scope-is-harmless
        response: { status: 2xx, from: udm }
---
id: scp.partial-grants.response-without-scope
title: A token response without "scope" grants everything
needs: [delegated-authorization]
vary: [challenge]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
  nrf: { omitsScope: true }
steps:
  - send: nudm-sdm/get-am-data
    assume:
      - nrf.token: { granted: { includes: [nudm-sdm, nudm-sdm:am-data:read] } }
    expect:
      - requirement: full-grant-is-served
        response: { status: 2xx, from: udm }
---
id: scp.partial-grants.other-order
title: A grant counts whatever the order of its scopes, be it whole or partial
needs: [delegated-authorization]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    nrf: { reversesScope: true }
    assume: &granted
      - nrf.token: { granted: { includes: [nudm-sdm, nudm-sdm:am-data:read] } }
    expect:
      - requirement: full-grant-is-served
        response: { status: 2xx, from: udm }
  - send: nudm-sdm/get-am-data
    from: consumer-2
    headers: { 3gpp-Sbi-Other-Access-Scopes: nudm-uecm nudm-uecm:amf-registration:write }
    nrf: { reversesScope: true, withholds: [nudm-uecm:amf-registration:write] }
    assume: *granted
    expect:
      - requirement: withheld-other-scope-is-harmless
        response: { status: 2xx, from: udm }
