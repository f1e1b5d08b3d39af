# yaml-language-server: $schema=../schemas/vector.json
id: scp.resource-uris.absolute-location
title: An absolute Location crosses unchanged
given:
  smf: { prefix: /site-a }
steps:
  - send: nsmf-pdusession/create-sm-context
    route: set
    expect:
      - requirement: response-crosses-unchanged
        response: { headers: { Location: equivalent } }
---
id: scp.resource-uris.relative-location
title: A relative Location is resolved against the URI that the producer was sent
vary: [reselection, redirect]
given:
  smf: { prefix: /site-a }
steps:
  - send: nsmf-pdusession/create-sm-context
    route: set
    answer:
      smf: { headers: { Location: /site-a/nsmf-pdusession/v1/sm-contexts/<supi>-5 } }
    assume: &created
      - response: { status: 201, from: smf }
    expect: &resolved
      - requirement: relative-location-is-resolved
        response: { headers: { Location: { equals: <smf.apiRoot>/nsmf-pdusession/v1/sm-contexts/<supi>-5 } } }
  - send: nsmf-pdusession/create-sm-context
    route: set
    answer:
      smf: { headers: { Location: sm-contexts/<supi>-5 } }
    assume: *created
    expect: *resolved
---
id: scp.resource-uris.selected-api-root
title: With no Location, the response has the apiRoot that the SCP selected, with a body and without
given:
  udm: { prefix: /site-b }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    assume: &served
      - response: { status: 2xx, from: udm }
    expect: &returned
      - requirement: changed-api-root-is-returned
        response: { headers: { 3gpp-Sbi-Target-apiRoot: { equals: <udm.apiRoot> } } }
  - { send: nudm-sdm/unsubscribe, route: set, assume: *served, expect: *returned }
