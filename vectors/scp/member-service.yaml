# yaml-language-server: $schema=../schemas/vector.json
id: scp.member-service.response-lines
title: A producer's own and a member's indication cross on separate lines (the change request's example 11)
needs: [member-service]
given:
  smf: {}
  smf-b: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        headers:
          3gpp-Sbi-Binding:
            - bl=nf-set; nfinst=<smf.nfinst>; nfset=<smf.nfset>
            - bl=nf-set; nfinst=<smf-b.nfinst>; nfset=<smf-b.nfset>; scope=member-service
    expect:
      - requirement: member-binding-crosses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.member-service.response-list
title: Several members' indications cross in one list, with a recovery time
needs: [member-service]
given:
  smf: {}
  smf-b: {}
  smf-c: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        headers:
          3gpp-Sbi-Binding: bl=nf-set; nfinst=<smf.nfinst>; nfset=<smf.nfset>, bl=nf-set; nfinst=<smf-b.nfinst>; nfset=<smf-b.nfset>; scope=member-service; recoverytime="Mon, 02 Mar 2026 21:15:04 GMT", bl=nf-set; nfinst=<smf-c.nfinst>; nfset=<smf-c.nfset>; scope=member-service
    expect:
      - requirement: member-binding-crosses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.member-service.request-lines
title: A consumer's own and its members' indications cross on separate lines
needs: [member-service]
given:
  consumer-2: {}
  consumer-3: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback
        - bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer-2.nfset>; scope=member-service
        - bl=nf-set; nfinst=<consumer-3.nfinst>; nfset=<consumer-3.nfset>; scope=member-service; group=true; groupid=7d1c0e52-93a4-4f0b-8a11-5be2c6f4d901
    expect:
      - requirement: member-binding-crosses
        smf: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.member-service.request-list
title: A consumer's own and a member's indication cross in one list
needs: [member-service]
given:
  consumer-2: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback, bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer-2.nfset>; scope=member-service
    expect:
      - requirement: member-binding-crosses
        smf: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.member-service.service-set
title: The indication of a member of the same NF service set crosses
needs: [member-service]
given:
  smf: { instance: one, serviceSet: x }
  smf-b: { instance: one, serviceSet: x }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf:
        headers:
          3gpp-Sbi-Binding:
            - bl=nfservice-instance; nfservinst=<smf.nfservinst>; nfserviceset=<smf.nfserviceset>
            - bl=nfservice-instance; nfservinst=<smf-b.nfservinst>; nfserviceset=<smf-b.nfserviceset>; scope=member-service
    expect:
      - requirement: member-binding-crosses
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.member-service.routed-to-the-member
title: With the producer down, a Routing-Binding made from a member's indication reaches that member
needs: [member-service, reselection]
given:
  smf: { down: true }
  smf-preferred: { priority: 1 }
  smf-member: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      # Routing-Binding has no scope parameter.
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-member.nfinst>; nfset=<smf.nfset>
    expect:
      - requirement: member-binding-selects
        reached: [smf-member]
      - requirement: routing-binding-is-removed
        target: { headers: { 3gpp-Sbi-Routing-Binding: absent } }
---
id: scp.member-service.member-down
title: With the member down, the request stays within the member's set
needs: [member-service, reselection]
given:
  smf-member: { down: true }
  smf-mate: {}
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfinst=<smf-member.nfinst>; nfset=<smf-member.nfset>
    expect:
      - requirement: member-binding-selects
        reached: [smf-mate]
---
id: scp.member-service.every-situation
title: Members' indications cross in both directions with any method and status, and on every attempt
needs: [member-service]
vary: [method, challenge, third-target, redirect, status]
given:
  consumer-2: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=member-service
        - bl=nf-set; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service
    answer:
      udm:
        headers:
          3gpp-Sbi-Binding:
            - bl=nf-set; nfinst=<udm.nfinst>; nfset=<udm.nfset>
            - bl=nf-set; nfinst=55804618-4191-46b3-955c-ac631f953ed8; nfset=<udm.nfset>; scope=member-service
    expect:
      - requirement: member-binding-crosses
        udm: { headers: { 3gpp-Sbi-Binding: equivalent } }
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
---
id: scp.member-service.notification
title: Members' indications cross on a notification and its response
needs: [member-service]
given:
  smf: {}
  smf-b: {}
  consumer-2: {}
steps:
  - send: nsmf-pdusession/notify-status
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-set; nfinst=<smf.nfinst>; nfset=<smf.nfset>
        - bl=nf-set; nfinst=<smf-b.nfinst>; nfset=<smf.nfset>; scope=member-service
    answer:
      consumer:
        headers:
          3gpp-Sbi-Binding:
            - bl=nf-set; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback
            - bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=member-service
    expect:
      - requirement: member-binding-crosses
        consumer: { headers: { 3gpp-Sbi-Binding: equivalent } }
        response: { headers: { 3gpp-Sbi-Binding: equivalent } }
