# yaml-language-server: $schema=../schemas/vector.json
id: scp.tokens.requested
title: The SCP requests a token when the producer demands one
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: requests-tokens
        when: { nrf.token: &asked { requests: { atLeast: 1 } } }
        nrf.token: *asked
      # A token from its cache shows the capability too, whoever it was fetched for.
      - requirement: requests-tokens
        when: { nrf.token: { requests: 0 } }
        udm: { requests: { atLeast: 1 }, token: { last: any } }
---
id: scp.tokens.request-names-the-parties
title: The token request names the consumer and the producer
needs: [delegated-authorization]
vary: [route, challenge]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: token-request-names-the-consumer
        nrf.token: { names: consumer }
      - requirement: token-request-names-the-producer
        nrf.token: { names: producer }
---
id: scp.tokens.required-scopes
title: The token request has the service-level and the operation-level scope
needs: [delegated-authorization]
vary: [route, challenge]
given:
  udm: { oauth2: required, requires: [nudm-uecm:amf-registration:write] }
steps:
  - send: nudm-uecm/register-amf
    expect:
      - requirement: token-request-has-required-scopes
        nrf.token: { scope: { includes: [nudm-uecm, nudm-uecm:amf-registration:write] } }
---
id: scp.tokens.granted-token-forwarded
title: The producer gets the token that the NRF granted
needs: [delegated-authorization]
given:
  smf: { oauth2: required }
steps:
  - send: nsmf-pdusession/update-sm-context
    assume:
      - nrf.token: { granted: { includes: [nsmf-pdusession] } }
    expect:
      - requirement: granted-token-is-forwarded
        smf: { requests: { atLeast: 1 }, token: { last: granted } }
---
id: scp.tokens.one-other-scope
title: The token request also has one other scope
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm
    expect:
      - requirement: requests-other-scopes
        nrf.token: { scope: { includes: [nudm-sdm] } }
---
id: scp.tokens.other-scopes-example-1
title: The token request has several other scopes of another service (5.2.3.3.14, example 1)
needs: [delegated-authorization, other-access-scopes]
vary: [route, challenge, reselection]
given:
  udm:
    oauth2: required
    requires: [nudm-uecm:amf-registration:write, nudm-sdm:am-data:read, nudm-sdm:smf-select-data:read]
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Access-Scope: nudm-uecm nudm-uecm:amf-registration:write
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm nudm-sdm:am-data:read nudm-sdm:smf-select-data:read
    expect:
      - requirement: token-request-has-required-scopes
        nrf.token: { scope: { includes: [nudm-uecm, nudm-uecm:amf-registration:write] } }
      - requirement: requests-other-scopes
        nrf.token: { scope: { includes: [nudm-sdm, nudm-sdm:am-data:read, nudm-sdm:smf-select-data:read] } }
---
id: scp.tokens.other-scopes-example-2
title: The token request has another operation's scope of the same service (5.2.3.3.14, example 2)
needs: [delegated-authorization, other-access-scopes]
given:
  amf: { oauth2: required, requires: [namf-comm:n1-n2-messages, namf-comm:ue-contexts:assign-ebi] }
steps:
  - send: namf-comm/transfer-n1-n2-message
    headers:
      3gpp-Sbi-Access-Scope: namf-comm namf-comm:n1-n2-messages
      3gpp-Sbi-Other-Access-Scopes: namf-comm:ue-contexts:assign-ebi
    expect:
      - requirement: token-request-has-required-scopes
        nrf.token: { scope: { includes: [namf-comm, namf-comm:n1-n2-messages] } }
      - requirement: requests-other-scopes
        nrf.token: { scope: { includes: [namf-comm:ue-contexts:assign-ebi] } }
---
id: scp.tokens.returned
title: The SCP returns the granted token, well-formed
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    assume:
      - nrf.token: { granted: { includes: [nudm-sdm] } }
      - response: { status: 2xx, from: udm }
    expect:
      - requirement: returns-token
        response: { headers: { 3gpp-Sbi-Access-Token: present } }
      - requirement: returned-token-is-the-granted-one
        response: { accessToken: right-if-present }
---
id: scp.tokens.returned-token-serves-the-other-service
title: A returned token serves a later request to the other service, with no new token request
needs: [delegated-authorization, other-access-scopes, token-return]
vary: [route]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-uecm/register-amf
    headers:
      3gpp-Sbi-Other-Access-Scopes: nudm-sdm nudm-sdm:am-data:read
    onlyIf:
      match: { nrf.token: { granted: { includes: [nudm-sdm, nudm-sdm:am-data:read] } } }
      otherwise: The SCP does not request an operation-level scope of another service.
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
id: scp.tokens.presented-without-access-scope
title: A consumer's token is reused when it comes without Access-Scope
needs: [delegated-authorization]
vary: [route, reselection]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    headers: { 3gpp-Sbi-Access-Scope: [] }
    expect:
      - requirement: presented-token-is-reused
        nrf.token: { requests: 0 }
        udm: { requests: { atLeast: 1 }, token: { last: presented } }
---
id: scp.tokens.presented-subset-suffices
title: A service-level token is reused when the producer requires no operation-level scope
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm] }
    headers:
      3gpp-Sbi-Access-Scope: nudm-sdm nudm-sdm:am-data:read
    expect:
      - requirement: sufficient-token-is-reused
        nrf.token: { requests: 0 }
        udm: { requests: { atLeast: 1 }, token: { last: presented } }
---
id: scp.tokens.presented-subset-falls-short
title: A service-level token is replaced when the producer requires the operation-level scope
needs: [delegated-authorization]
vary: [route]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm] }
    headers:
      3gpp-Sbi-Access-Scope: nudm-sdm nudm-sdm:am-data:read
    expect:
      - requirement: insufficient-token-is-replaced
        nrf.token: { requests: { atLeast: 1 }, scope: { includes: [nudm-sdm, nudm-sdm:am-data:read] } }
        udm: { token: { last: granted } }
      - requirement: challenge-to-presented-token-is-forwarded
        when: { udm: { token: { first: presented } } }
        response: { status: 403, from: udm }
---
id: scp.tokens.presented-without-discovery-headers
title: A consumer's token is reused when it has every scope of Access-Scope, and only Target-apiRoot names the producer
needs: [delegated-authorization]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    headers:
      3gpp-Sbi-Discovery-target-nf-type: []
      3gpp-Sbi-Discovery-service-names: []
      3gpp-Sbi-Discovery-requester-nf-type: []
      3gpp-Sbi-Discovery-requester-nf-instance-id: []
    expect:
      - requirement: sufficient-token-is-reused
        response: { comes: "yes" }
        udm: { requests: { atLeast: 1 }, token: { last: presented } }
---
id: scp.tokens.producer-without-a-set
title: A producer that is in no NF set gets a token, and keeps getting the consumer's own
needs: [delegated-authorization]
given:
  udm: { oauth2: required, standsAlone: true }
steps:
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: granted-token-is-forwarded
        response: { comes: "yes" }
        udm: { requests: { atLeast: 1 }, token: { last: granted } }
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    expect:
      - requirement: sufficient-token-is-reused
        response: { comes: "yes" }
        udm: { requests: { atLeast: 1 }, token: { last: presented } }
---
id: scp.tokens.none-for-a-notification
title: A notification causes no token request
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/notify
    expect:
      - requirement: callback-has-no-token
        nrf.token: { requests: 0 }
        consumer: { token: { last: none } }
---
id: scp.tokens.producer-without-a-profile
title: The token request names the producer that Target-apiRoot gives, although the NRF refuses to discover it
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
  nrf: { discoveryStatus: 403 }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    onlyIf:
      match: { nrf.token: { requests: { atLeast: 1 } } }
      otherwise: The SCP requests no token for a producer whose profile it cannot get.
    expect:
      - requirement: token-request-names-the-producer
        nrf.token: { names: producer }
---
id: scp.tokens.presented-in-other-forms
title: A consumer's token is reused whatever the order of its scopes, its further scopes, and the case of its scheme
needs: [delegated-authorization]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm:am-data:read, nudm-sdm] }
    expect: &reused
      - requirement: sufficient-token-is-reused
        udm: { requests: { atLeast: 1 }, token: { last: presented } }
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-uecm, nudm-sdm, nudm-sdm:smf-select-data:read, nudm-sdm:am-data:read] }
    expect: *reused
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read], scheme: bearer }
    expect: *reused
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read], scheme: bearer }
    headers: { 3gpp-Sbi-Access-Scope: [] }
    expect:
      - requirement: presented-token-is-reused
        udm: { requests: { atLeast: 1 }, token: { last: presented } }
---
id: scp.tokens.presented-near-miss
title: A consumer's token is replaced when it has only a look-alike of a required scope
needs: [delegated-authorization]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read, nudm-sdm:smf-select-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read-all] }
    # The new token may come from the SCP's cache.
    expect: &replaced
      - requirement: insufficient-token-is-replaced
        udm: { token: { last: granted } }
  - { send: nudm-sdm/get-am-data, token: { scope: [nudm-sdm:am-data:read] }, expect: *replaced }
  - { send: nudm-sdm/get-am-data, token: { scope: [nudm-sdm, nudm-sdm:AM-data:read] }, expect: *replaced }
  - { send: nudm-sdm/get-am-data, token: { scope: [nudm-sdm, nudm-sdm:smf-select-data:read] }, expect: *replaced }
---
id: scp.tokens.scopes-keep-their-case
title: The token request has a custom API's scope in the letter case that it came in
needs: [delegated-authorization]
given:
  udm: { oauth2: required, requires: [nudm-acme:UE_Data:write] }
steps:
  - method: DELETE
    path: /nudm-acme/v1/<supi>/ue-data
    headers: { 3gpp-Sbi-Access-Scope: nudm-acme nudm-acme:UE_Data:write }
    onlyIf:
      match: { nrf.token: { requests: { atLeast: 1 } } }
      otherwise: The SCP requests no token for a service that it does not know.
    expect:
      - requirement: token-request-has-required-scopes
        nrf.token: { scope: { includes: [nudm-acme, nudm-acme:UE_Data:write] } }
