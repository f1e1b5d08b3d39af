# yaml-language-server: $schema=../schemas/vector.json
id: scp.priority.crosses
title: The highest and the lowest priority cross, in requests, notifications and their answers
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: &highest { 3gpp-Sbi-Message-Priority: "0" }
    answer: { headers: &lowest { 3gpp-Sbi-Message-Priority: "31" } }
    expect: &crosses
      - requirement: priority-is-not-removed
        target: &present { requests: { atLeast: 1 }, headers: { 3gpp-Sbi-Message-Priority: present } }
      - requirement: priority-is-not-removed
        when: { response: { from: target } }
        response: &answered { headers: { 3gpp-Sbi-Message-Priority: present } }
      - requirement: priority-is-not-changed
        when: { target: *present }
        target: &same { headers: { 3gpp-Sbi-Message-Priority: equivalent } }
      - requirement: priority-is-not-changed
        when: { response: *answered }
        response: *same
  - { send: nudm-sdm/notify, headers: *lowest, answer: { headers: *highest }, expect: *crosses }
---
id: scp.priority.throttled-last
title: When three quarters are shed, the fifth of the requests that has a high priority gets through
needs: [nf-throttling]
steps:
  - send: nudm-sdm/get-am-data
    headers: &low { 3gpp-Sbi-Message-Priority: "30" }
    answer: &overloaded
      udm:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 10s; Overload-Reduction-Metric: 75%; NF-Instance: <udm.nfinst>'
    assume:
      - reached: [udm]
  - { send: nudm-sdm/get-am-data, headers: *low, answer: *overloaded, times: 20 }
  - { send: nudm-sdm/get-am-data, headers: *low, answer: *overloaded, together: true, ue: 2 }
  - { send: nudm-sdm/get-am-data, headers: *low, answer: *overloaded, together: true, ue: 3 }
  - { send: nudm-sdm/get-am-data, headers: *low, answer: *overloaded, together: true, ue: 4 }
  - send: nudm-sdm/get-am-data
    answer: *overloaded
    together: true
    ue: 5
    headers: &high { 3gpp-Sbi-Message-Priority: "2" }
    expect:
      - requirement: throttling-heeds-priority
        share: { atLeast: 90 }
        udm: { requests: { atLeast: 1 } }
  # Ends the overload, for the cases that get this port next.
  - send: nudm-sdm/get-am-data
    times: 4
    headers: *high
    onlyIf:
      match: { udm: { requestsSoFar: { atMost: 80 } } }
      otherwise: The SCP shed too few requests to show which it prefers.
    answer:
      udm:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; NF-Instance: <udm.nfinst>'
---
id: scp.priority.next-hop-throttled-last
title: When the next hop asks for a quarter, the fifth of the requests that has a high priority gets through
needs: [overload-control]
given:
  next-hop: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: &low { 3gpp-Sbi-Message-Priority: "30" }
    answer: &overloaded
      next-hop:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-2>"; Period-of-Validity: 10s; Overload-Reduction-Metric: 75%; SCP-FQDN: <next-hop.fqdn>'
    assume:
      - reached: [next-hop]
  - { send: nudm-sdm/get-am-data, route: api-root, headers: *low, answer: *overloaded, times: 20 }
  - { send: nudm-sdm/get-am-data, route: api-root, headers: *low, answer: *overloaded, together: true, ue: 2 }
  - { send: nudm-sdm/get-am-data, route: api-root, headers: *low, answer: *overloaded, together: true, ue: 3 }
  - { send: nudm-sdm/get-am-data, route: api-root, headers: *low, answer: *overloaded, together: true, ue: 4 }
  - send: nudm-sdm/get-am-data
    route: api-root
    answer: *overloaded
    together: true
    ue: 5
    headers: &high { 3gpp-Sbi-Message-Priority: "2" }
    expect:
      - requirement: throttling-heeds-priority
        share: { atLeast: 90 }
        next-hop: { requests: { atLeast: 1 } }
  - send: nudm-sdm/get-am-data
    route: api-root
    headers: *high
    onlyIf:
      match: { next-hop: { requestsSoFar: { atMost: 80 } } }
      otherwise: The SCP shed too few requests to show which it prefers.
  # So many that chance does not keep the end of the overload from the SCP.
  - send: nudm-sdm/get-am-data
    route: api-root
    times: 52
    headers: *high
    answer:
      next-hop:
        headers:
          3gpp-Sbi-Oci: 'Timestamp: "<date-3>"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; SCP-FQDN: <next-hop.fqdn>'
