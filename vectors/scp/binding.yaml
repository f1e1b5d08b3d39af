# yaml-language-server: $schema=../schemas/vector.json
id: scp.binding.one-indication
title: One indication crosses in a request, and one in its response
vary: [route, challenge, reselection, redirect]
steps:
  - send: nsmf-pdusession/create-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>
    answer:
      smf:
        headers:
          3gpp-Sbi-Binding: bl=nf-instance; nfinst=<smf.nfinst>; nfset=<smf.nfset>
    expect:
      - requirement: binding-crosses-in-requests
        smf: { headers: { 3gpp-Sbi-Binding: equivalent } }
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.separate-lines
title: Several indications on separate lines cross whole
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback
        - bl=nf-set; nfset=<consumer.nfset>; scope=other-service; servname=namf-comm; servname=namf-evts
    expect:
      - requirement: binding-crosses-in-requests
        smf: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.one-list
title: Several indications in one list cross whole
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>; scope=callback, bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service
    expect:
      - requirement: binding-crosses-in-requests
        smf: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.recovery-time
title: A recovery time crosses whole, although it holds a comma
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback; recoverytime="Mon, 02 Mar 2026 21:15:04 GMT"
    answer:
      smf:
        headers:
          3gpp-Sbi-Binding: bl=nf-set; nfset=<smf.nfset>; recoverytime="Mon, 02 Mar 2026 21:15:04 GMT"
    expect:
      - requirement: binding-crosses-in-requests
        smf: { headers: { 3gpp-Sbi-Binding: equivalent } }
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.group
title: The parameters of a group binding cross whole
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; group=true; oldgroupid=c40b7f19-2e6d-4a83-b5f7-08d9a1e3c772; groupid=7d1c0e52-93a4-4f0b-8a11-5be2c6f4d901
    answer:
      smf:
        headers:
          3gpp-Sbi-Binding: bl=nf-instance; nfinst=<smf.nfinst>; nfset=<smf.nfset>; group=true; groupid=7d1c0e52-93a4-4f0b-8a11-5be2c6f4d901
    expect:
      - requirement: binding-crosses-in-requests
        smf: { headers: { 3gpp-Sbi-Binding: equivalent } }
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.response-without-content
title: An indication crosses in a 204
steps:
  - send: nudm-sdm/unsubscribe
    route: api-root
    answer:
      udm:
        headers:
          3gpp-Sbi-Binding: bl=nf-instance; nfinst=<udm.nfinst>; nfset=<udm.nfset>
    expect:
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.notification
title: An indication crosses in a notification, and several on separate lines in its response
steps:
  - send: nudm-sdm/notify
    headers:
      3gpp-Sbi-Binding: bl=nf-set; nfset=<udm.nfset>
    answer:
      consumer:
        headers:
          3gpp-Sbi-Binding:
            - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback; recoverytime="Mon, 02 Mar 2026 21:15:04 GMT"
            - bl=nf-set; nfset=<consumer.nfset>; scope=other-service
    expect:
      - requirement: binding-crosses-in-requests
        consumer: { headers: { 3gpp-Sbi-Binding: equivalent } }
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.list-in-a-response
title: Several indications in one list cross in a response
steps:
  - send: nsmf-pdusession/notify-status
    answer:
      consumer:
        headers:
          3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback; recoverytime="Mon, 02 Mar 2026 21:15:04 GMT", bl=nf-set; nfset=<consumer.nfset>; scope=other-service
    expect:
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.binding.reaches-the-bound-member
title: A bound request reaches its member, without Routing-Binding
given:
  smf-preferred: { priority: 1 }
  smf-bound: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    to: smf-bound
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-bound.nfinst>; nfset=<smf-bound.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-bound]
      - requirement: routing-binding-is-removed
        target: { headers: { 3gpp-Sbi-Routing-Binding: absent } }
---
id: scp.binding.removed-from-a-notification
title: Routing-Binding is removed from a notification too
steps:
  - send: nudm-sdm/notify
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
    expect:
      - requirement: routing-binding-is-removed
        consumer: { headers: { 3gpp-Sbi-Routing-Binding: absent } }
---
id: scp.binding.selects-nf-set
title: With its target down, each request goes to its own bound NF set
needs: [reselection]
given:
  smf-preferred: { set: c, priority: 1 }
  smf-a-down: { set: a, down: true }
  smf-a: { set: a }
  smf-b-down: { set: b, down: true }
  smf-b: { set: b }
steps:
  - send: nsmf-pdusession/update-sm-context
    to: smf-a-down
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-a.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    to: smf-b-down
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-b.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-b]
---
id: scp.binding.selects-nf-instance
title: With its target down, each request goes to its own bound NF instance
needs: [reselection]
given:
  smf-preferred: { priority: 1 }
  smf-a-down: { instance: a, down: true }
  smf-a: { instance: a }
  smf-b-down: { instance: b, down: true }
  smf-b: { instance: b }
steps:
  - send: nsmf-pdusession/update-sm-context
    to: smf-a-down
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-a.nfinst>; nfset=<smf-a.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    to: smf-b-down
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-b.nfinst>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-b]
---
id: scp.binding.selects-service-set
title: With its target down, each request goes to its own bound NF service set
needs: [reselection]
given:
  smf-preferred: { instance: one, serviceSet: c, priority: 1 }
  smf-a-down: { instance: one, serviceSet: a, down: true }
  smf-a: { instance: one, serviceSet: a }
  smf-b-down: { instance: one, serviceSet: b, down: true }
  smf-b: { instance: one, serviceSet: b }
steps:
  - send: nsmf-pdusession/update-sm-context
    to: smf-a-down
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<smf-a.nfserviceset>; nfset=<smf-a.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    to: smf-b-down
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<smf-b.nfserviceset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-b]
---
id: scp.binding.selects-service-instance
title: Each request goes to its own bound NF service instance, not to the preferred one
given:
  smf-preferred: { instance: one, priority: 1 }
  smf-a: { instance: one }
  smf-b: { instance: one }
steps:
  - send: nsmf-pdusession/update-sm-context
    to: smf-a
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-a.nfservinst>; nfinst=<smf-a.nfinst>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    to: smf-b
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-b.nfservinst>; nfinst=<smf-b.nfinst>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-b]
---
id: scp.binding.all-members-down
title: The SCP answers 504 when every member of the bound set is down
given:
  smf-bound: { down: true }
  smf-mate: { down: true }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
    expect:
      - requirement: unreachable-gets-504
        response: { status: 504, problem: { cause: TARGET_NF_NOT_REACHABLE } }
      - requirement: unreachable-names-the-scp
        response: { server: scp }
---
id: scp.binding.overlap
title: Overlapping requests keep their own indications, though they are answered in another order
given:
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    route: set
    headers:
      3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=amf-1; nfinst=<consumer.nfinst>
    nrf: { turn: 2 }
    answer:
      turn: 6
      headers:
        3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=udm-1; nfinst=<udm.nfinst>
    expect: &own
      - requirement: binding-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Binding: equivalent } }
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
  - send: nudm-sdm/get-am-data
    route: set
    ue: 2
    together: true
    headers:
      3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=amf-2; nfinst=<consumer.nfinst>
    nrf: { turn: 3 }
    answer:
      turn: 5
      headers:
        3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=udm-2; nfinst=<udm.nfinst>
    expect: *own
  - send: nudm-sdm/get-am-data
    route: set
    ue: 3
    together: true
    from: consumer-2
    connection: 2
    headers:
      3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=amf-3; nfinst=<consumer.nfinst>
    nrf: { turn: 1 }
    answer:
      turn: 4
      headers:
        3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=udm-3; nfinst=<udm.nfinst>
    expect: *own
---
id: scp.binding.not-carried-over
title: A request without an indication does not get that of the one before, nor does its answer
vary: [route]
steps:
  - send: nsmf-pdusession/create-sm-context
    route: api-root
    headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset> }
    answer: { smf: { headers: { 3gpp-Sbi-Binding: bl=nf-set; nfset=<smf.nfset> } } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    ue: 2
    expect:
      - requirement: binding-is-not-invented
        smf: &none { headers: { 3gpp-Sbi-Binding: absent } }
        response: *none
---
id: scp.binding.in-an-error
title: An indication crosses in an error, and in a redirect that is passed on
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        status: 403
        cause: MODIFICATION_NOT_ALLOWED
        headers:
          3gpp-Sbi-Binding: &bound bl=nf-instance; nfinst=<smf.nfinst>; nfset=<smf.nfset>
    expect: &crosses
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        status: 308
        headers:
          Location: <smf.apiRoot>/nsmf-pdusession/v1/sm-contexts/moved-<supi>/modify
          3gpp-Sbi-Binding: *bound
    expect: *crosses
---
id: scp.binding.first-request
title: A first request to a service that a binding was given for, which has no apiRoot yet, goes to the bound entity (6.12.3)
needs: [delegated-discovery]
given:
  amf-preferred: { set: c, priority: 1 }
  amf-a: { set: a }
  amf-b-preferred: { set: b, priority: 1 }
  amf-b: { set: b }
steps:
  - send: namf-comm/transfer-n1-n2-message
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<amf-a.nfset>
    onlyIf:
      not: { response: { status: 400, from: scp } }
      otherwise: The SCP takes Routing-Binding only beside Target-apiRoot.
    expect:
      - requirement: routing-binding-selects
        reached: [amf-a]
  - send: namf-comm/transfer-n1-n2-message
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<amf-b.nfinst>; nfset=<amf-b.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [amf-b]
---
id: scp.binding.every-situation
title: Indications cross in both directions with any method and status, and on a third attempt
vary: [method, third-target, status]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service
    answer:
      udm:
        headers:
          3gpp-Sbi-Binding: bl=nf-instance; nfinst=<udm.nfinst>; nfset=<udm.nfset>
    expect:
      - requirement: binding-crosses-in-requests
        udm: { headers: { 3gpp-Sbi-Binding: equivalent } }
      - requirement: binding-crosses-in-responses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
