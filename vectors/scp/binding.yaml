# yaml-language-server: $schema=../schemas/vector.json
id: scp.binding.one-indication
title: One indication crosses in a request, and one in its response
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
title: Routing-Binding alone takes a request to the bound NF set
given:
  smf-preferred: { set: c, priority: 1 }
  smf-a: { set: a }
  smf-b: { set: b }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-a.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-b.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-b]
---
id: scp.binding.selects-nf-instance
title: Routing-Binding alone takes a request to the bound NF instance
given:
  smf-preferred: { priority: 1 }
  smf-a: {}
  smf-b: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-a.nfinst>; nfset=<smf-a.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-b.nfinst>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-b]
---
id: scp.binding.selects-service-set
title: Routing-Binding alone takes a request to the bound NF service set
given:
  smf-preferred: { instance: one, serviceSet: c, priority: 1 }
  smf-a: { instance: one, serviceSet: a }
  smf-b: { instance: one, serviceSet: b }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<smf-a.nfserviceset>; nfset=<smf-a.nfset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<smf-b.nfserviceset>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-b]
---
id: scp.binding.selects-service-instance
title: Routing-Binding alone takes a request to the bound NF service instance
given:
  smf-preferred: { instance: one, priority: 1 }
  smf-a: { instance: one }
  smf-b: { instance: one }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: type
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-a.nfservinst>; nfinst=<smf-a.nfinst>
    expect:
      - requirement: routing-binding-selects
        reached: [smf-a]
  - send: nsmf-pdusession/update-sm-context
    route: type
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
