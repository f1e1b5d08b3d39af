id: scp.hops.token
title: A request is routed by discovery, with a token
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: full-grant-is-served
        response: { status: 2xx, from: udm }
---
id: scp.hops.callback
title: A notification reaches the consumer
steps:
  - send: nudm-sdm/notify
    expect:
      - requirement: callback-header-crosses
        consumer: { headers: { 3gpp-Sbi-Callback: equivalent } }
---
id: scp.hops.closed-port
title: A closed port refuses the SCP
given:
  udm: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    expect:
      - requirement: unreachable-gets-504
        response: { status: 504 }
