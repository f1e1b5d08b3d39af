# yaml-language-server: $schema=../schemas/vector.json
id: scp.next-hop.forwarding
title: The next SCP gets its own authority, with Target-apiRoot and Routing-Binding and without ck
given:
  next-hop: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    query: ck=5f2a
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<next-hop.nfset>
    expect:
      - requirement: authority-is-the-receivers
        next-hop: { right: [authority] }
      - requirement: path-has-the-receivers-prefix
        next-hop: { right: [path] }
      - requirement: cache-key-is-removed
        next-hop: { right: [query] }
      - requirement: connections-are-hop-by-hop
        next-hop: { method: GET }
      - requirement: next-hop-gets-the-target
        next-hop: { headers: { 3gpp-Sbi-Target-apiRoot: equivalent } }
      - requirement: next-hop-gets-the-routing-binding
        next-hop: { headers: { 3gpp-Sbi-Routing-Binding: equivalent } }
---
id: scp.next-hop.hops-counted-down
title: Max-Forward-Hops is one less at the next SCP
given:
  next-hop: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Max-Forward-Hops: 10; nodetype=scp
    expect:
      - requirement: counts-hops
        next-hop: { headers: { 3gpp-Sbi-Max-Forward-Hops: { equals: 9; nodetype=scp } } }
---
id: scp.next-hop.no-hops-left
title: With one hop left the request goes on, and with none it gets 502
needs: [hop-limit]
given:
  next-hop: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Max-Forward-Hops: 1; nodetype=scp
    expect:
      - requirement: hop-limit-is-enforced
        reached: [next-hop]
        next-hop: { headers: { 3gpp-Sbi-Max-Forward-Hops: { equals: 0; nodetype=scp } } }
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    headers:
      3gpp-Sbi-Max-Forward-Hops: 0; nodetype=scp
    expect:
      - requirement: hop-limit-is-enforced
        response: { status: 502, problem: { cause: MAX_SCP_HOPS_REACHED } }
        next-hop: { requests: 0 }
---
id: scp.next-hop.prefix
title: The path at the next SCP starts with that SCP's prefix
given:
  next-hop: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    expect:
      - requirement: next-hop-prefix-is-added
        next-hop: { path: <next-hop.prefix>/nudm-sdm/v2/<supi>/am-data }
---
id: scp.next-hop.hop-limit-added
title: A request without Max-Forward-Hops has one at the next SCP
needs: [depth-control]
given:
  next-hop: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    expect:
      - requirement: hop-limit-is-added
        next-hop: { headers: { 3gpp-Sbi-Max-Forward-Hops: { has: { nodetype: scp } } } }
---
id: scp.next-hop.selected-target
title: The next SCP gets the apiRoot of the selected producer, or all the discovery headers
given:
  udm: { behind: next-hop }
steps:
  - send: nudm-sdm/get-am-data
    onlyIf:
      match: { udm: { requests: { atLeast: 1 } } }
      otherwise: The SCP does not route to a producer that it has discovered through its next hop.
    expect:
      - requirement: next-hop-gets-the-selected-target
        when: { udm: { headers: { 3gpp-Sbi-Discovery-target-nf-type: absent } } }
        udm: &selected { headers: { 3gpp-Sbi-Target-apiRoot: { equals: <udm.apiRoot> } } }
      - requirement: next-hop-gets-the-selected-target
        when: { udm: { headers: { 3gpp-Sbi-Target-apiRoot: present } } }
        udm: *selected
      - requirement: next-hop-gets-the-discovery-headers
        when: { udm: { headers: { 3gpp-Sbi-Target-apiRoot: absent, 3gpp-Sbi-Discovery-target-nf-type: present } } }
        udm:
          headers:
            3gpp-Sbi-Discovery-target-nf-type: equivalent
            3gpp-Sbi-Discovery-service-names: equivalent
            3gpp-Sbi-Discovery-target-nf-set-id: equivalent
            3gpp-Sbi-Discovery-target-nf-instance-id: equivalent
            3gpp-Sbi-Discovery-requester-nf-type: equivalent
            3gpp-Sbi-Discovery-requester-nf-instance-id: equivalent
---
id: scp.next-hop.reselected-target
title: After a reselection, the next SCP gets the apiRoot of the new producer
needs: [reselection]
given:
  udm-bound: { down: true }
  udm-mate: { behind: next-hop }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<udm-bound.nfset>
      3gpp-Sbi-Discovery-target-nf-set-id: <udm-bound.nfset>
    # An SCP may also hand the request on as it is, for the next SCP to try (6.10.9.1, NOTE 2).
    onlyIf:
      match:
        udm-mate: { requests: { atLeast: 1 } }
        response: { headers: { 3gpp-Sbi-Producer-Id: { has: { nfinst: <udm-mate.nfinst> } } } }
      otherwise: The SCP does not itself reselect a producer behind its next hop.
    expect:
      - requirement: next-hop-gets-the-selected-target
        udm-mate: { headers: { 3gpp-Sbi-Target-apiRoot: { equals: <udm-mate.apiRoot> } } }
---
id: scp.next-hop.default-subscription
title: The next SCP gets the registered path of the default subscription that was selected
needs: [delegated-discovery]
given:
  consumer: { behind: next-hop, defaultSubscriptions: [DATA_RESTORATION_NOTIFICATION] }
steps:
  - send: nudm-uecm/notify-restoration
    onlyIf:
      match: { consumer: { requests: { atLeast: 1 }, headers: { 3gpp-Sbi-Target-apiRoot: present } } }
      otherwise: The SCP does not itself select a default subscription behind its next hop.
    expect:
      - requirement: next-hop-gets-the-default-subscription-path
        consumer: { path: /callbacks/default/data_restoration_notification }
