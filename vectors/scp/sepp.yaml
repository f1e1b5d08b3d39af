# yaml-language-server: $schema=../schemas/vector.json
id: scp.sepp.other-plmn
title: A request for another PLMN goes to the SEPP, with its target, its origin and its purpose
given:
  udm: { behind: sepp, foreign: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    headers:
      3gpp-Sbi-Discovery-target-nf-type: []
      3gpp-Sbi-Discovery-service-names: []
      3gpp-Sbi-Discovery-requester-nf-type: []
      3gpp-Sbi-Discovery-requester-nf-instance-id: []
      3gpp-Sbi-Access-Scope: []
      3gpp-Sbi-Originating-Network-Id: <consumer.networkId>
      3gpp-Sbi-Interplmn-Purpose: "ROAMING: registration"
    expect:
      - requirement: other-plmn-goes-through-the-sepp
        reached: [udm]
        udm: { right: [authority, path], headers: { 3gpp-Sbi-Target-apiRoot: { equals: <udm.apiRoot> } } }
      - requirement: inter-plmn-headers-cross
        udm: { headers: { 3gpp-Sbi-Originating-Network-Id: equivalent, 3gpp-Sbi-Interplmn-Purpose: equivalent } }
