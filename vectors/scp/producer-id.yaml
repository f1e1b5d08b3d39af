# yaml-language-server: $schema=../schemas/vector.json
id: scp.producer-id.selected
title: The response says which producer the SCP selected, on a repeated request too
given:
  smf: { serviceSet: x }
steps:
  - send: nsmf-pdusession/create-sm-context
    route: set
    assume: &served
      - response: { status: 2xx, from: smf }
    expect: &identified
      - requirement: producer-id-names-the-instance
        response: { headers: { 3gpp-Sbi-Producer-Id: { has: { nfinst: <smf.nfinst> } } } }
      - requirement: producer-id-has-the-details
        when: { response: { headers: { 3gpp-Sbi-Producer-Id: present } } }
        response:
          headers:
            3gpp-Sbi-Producer-Id:
              { has: { nfservinst: <smf.nfservinst>, nfset: <smf.nfset>, nfserviceset: <smf.nfserviceset> } }
  - { send: nsmf-pdusession/create-sm-context, route: set, assume: *served, expect: *identified }
---
id: scp.producer-id.group
title: The response gives the producer's NF group, on a repeated request too
needs: [delegated-discovery]
given:
  udm: { group: a }
steps:
  - send: nudm-uecm/register-amf
    # Without a set, this is delegated discovery and not selection within a set.
    headers: &no-set { 3gpp-Sbi-Discovery-target-nf-set-id: [] }
    assume: &served
      - response: { status: 2xx, from: udm }
    expect: &grouped
      - requirement: group-id-is-returned
        response: { headers: { 3gpp-Sbi-Target-Nf-Group-Id: { has: { nfgid: <udm.groupId> } } } }
  - { send: nudm-uecm/register-amf, headers: *no-set, assume: *served, expect: *grouped }
---
id: scp.producer-id.reselected
title: After a reselection, the response names the new producer and its apiRoot
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-mate: { prefix: /mate }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
    assume:
      - response: { status: 2xx, from: smf-mate }
    expect:
      - requirement: reselected-producer-is-named
        response: { headers: { 3gpp-Sbi-Producer-Id: { has: { nfinst: <smf-mate.nfinst> } } } }
      - requirement: producer-id-has-the-details
        when: { response: { headers: { 3gpp-Sbi-Producer-Id: present } } }
        response: { headers: { 3gpp-Sbi-Producer-Id: { has: { nfservinst: <smf-mate.nfservinst> } } } }
      - requirement: changed-api-root-is-returned
        response: { headers: { 3gpp-Sbi-Target-apiRoot: { equals: <smf-mate.apiRoot> } } }
---
id: scp.producer-id.context-transferred
title: An error with context-transferred names the new producer and its apiRoot too
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-mate: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
    answer:
      smf-mate:
        { status: 403, cause: MODIFICATION_NOT_ALLOWED, headers: { 3gpp-Sbi-Response-Info: context-transferred=true } }
    assume:
      - response: { from: smf-mate }
    expect:
      - requirement: reselected-producer-is-named
        response: { headers: { 3gpp-Sbi-Producer-Id: { has: { nfinst: <smf-mate.nfinst> } } } }
      - requirement: changed-api-root-is-returned
        response: { headers: { 3gpp-Sbi-Target-apiRoot: { equals: <smf-mate.apiRoot> } } }
---
id: scp.producer-id.already-present
title: A Producer-Id that is already in the response crosses unmodified, and alone
steps:
  - send: nudm-sdm/get-am-data
    route: set
    answer:
      udm:
        headers:
          3gpp-Sbi-Producer-Id: nfinst=6b2e9c41-08d3-4f7a-a5c6-93e1f04d7b28; nfservinst=far
          3gpp-Sbi-Target-Nf-Group-Id: nfgid="far-group"
    expect:
      - requirement: present-producer-id-is-kept
        response: { headers: { 3gpp-Sbi-Producer-Id: unchanged, 3gpp-Sbi-Target-Nf-Group-Id: unchanged } }
---
id: scp.producer-id.no-retries
title: After no-retries, an error says which producer was tried
needs: [retry-info]
given:
  udm: {}
  udm-silent: { set: other }
steps:
  - send: nudm-sdm/get-am-data
    route: set
    headers: { 3gpp-Sbi-Retry-Info: no-retries }
    answer:
      udm: { status: 500, cause: SYSTEM_FAILURE }
    assume:
      - udm: { requests: { atLeast: 1 } }
    expect:
      - requirement: single-try-names-the-producer
        response: { headers: { 3gpp-Sbi-Producer-Id: { has: { nfinst: <udm.nfinst> } } } }
  - send: nudm-sdm/get-am-data
    to: udm-silent
    route: set
    headers: { 3gpp-Sbi-Retry-Info: no-retries }
    answer:
      udm-silent: { resets: true }
    assume:
      - udm-silent: { requests: { atLeast: 1 } }
    expect:
      - requirement: single-try-names-the-producer
        response: { headers: { 3gpp-Sbi-Producer-Id: { has: { nfinst: <udm-silent.nfinst> } } } }
---
id: scp.producer-id.without-a-set
title: A producer that is in no NF set is reached and named
needs: [delegated-discovery]
given:
  udm: { standsAlone: true }
steps:
  - send: nudm-sdm/get-am-data
    assume:
      - udm: { requests: { atLeast: 1 } }
    expect:
      - requirement: producer-id-names-the-instance
        response: { comes: "yes", headers: { 3gpp-Sbi-Producer-Id: { has: { nfinst: <udm.nfinst> } } } }
