# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.selection.conveyed
title: A consumer that selects for itself names its choice to the SCP
given: { direct: false, selects: true, nrf: { validitySeconds: 1 } }
steps:
  - trigger: plain
    answer: { from: producer-3 }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The consumer does not ask the NRF for this request.
    expect:
      - requirement: own-selection-is-conveyed
        when: { request: { headers: { 3gpp-Sbi-Target-apiRoot: present } } }
        request: { addresses: <producer-3.apiRoot> }
      - requirement: own-selection-is-conveyed
        when: { request: { headers: { 3gpp-Sbi-Discovery-target-nf-set-id: present } } }
        request: { headers: { 3gpp-Sbi-Discovery-target-nf-set-id: { includes: <producer-3.nfset> } } }
      - requirement: own-selection-is-conveyed
        when: { request: { headers: { 3gpp-Sbi-Target-apiRoot: absent } } }
        request: { uses: discovery-factors }
---
id: consumer.selection.cache-key
title: A GET for a named producer has a cache key
given: { direct: false }
steps:
  - trigger: read
    times: 2
    onlyIf:
      match: { request: { method: GET, headers: { 3gpp-Sbi-Target-apiRoot: present } } }
      otherwise: The consumer names no producer for a GET, so there is nothing to bind a key to.
    expect:
      - requirement: cacheable-request-has-a-key
        request: { query: { ck: any } }
