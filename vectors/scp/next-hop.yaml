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
