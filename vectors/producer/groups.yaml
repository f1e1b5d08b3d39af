# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.groups.detected
title: One update rebinds another subscription of the group
needs: [binding]
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; groupid=<group> }
  - send: subscribe
    ue: 2
    headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; groupid=<group> }
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; group=true; oldgroupid=<group>; groupid=<group-3>
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-uses-group-binding
        notification: { of: 2, headers: { 3gpp-Sbi-Routing-Binding: { has: { nfinst: <consumer-3.nfinst> } } } }
---
id: producer.groups.other-group
title: A group update leaves another group alone
needs: [binding, callback-groups]
steps:
  - send: subscribe
    headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; groupid=<group> }
  - send: subscribe
    ue: 2
    headers: { 3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; groupid=<group-2> }
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; group=true; oldgroupid=<group>; groupid=<group-3>
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-marks-group-binding
        notification: { of: 2, headers: { 3gpp-Sbi-Routing-Binding: { has: { nfinst: <consumer.nfinst> } } } }
---
id: producer.groups.by-instance
title: A group update by oldnfinst rebinds every subscription of that instance
needs: [binding, callback-groups]
steps:
  - send: subscribe
    headers: &bound
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - { send: subscribe, ue: 2, headers: *bound }
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; group=true; oldnfinst=<consumer.nfinst>
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-marks-group-binding
        notification:
          of: 2
          routingBinding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>
---
id: producer.groups.by-service-set
title: A group update by oldservset rebinds every subscription of that service set
needs: [binding, callback-groups]
steps:
  - send: subscribe
    headers: &bound
      3gpp-Sbi-Binding: bl=nfservice-set; nfserviceset=<consumer.nfserviceset>; nfset=<consumer.nfset>
  - { send: subscribe, ue: 2, headers: *bound }
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; group=true; oldservset=<consumer.nfserviceset>
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-marks-group-binding
        notification:
          of: 2
          routingBinding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>
---
id: producer.groups.by-service-instance
title: A group update by oldservinst rebinds every subscription of that service instance
needs: [binding, callback-groups]
steps:
  - send: subscribe
    headers: &bound
      3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=instance-7; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - { send: subscribe, ue: 2, headers: *bound }
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=instance-8; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; group=true; oldservinst=instance-7
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-marks-group-binding
        notification:
          of: 2
          routingBinding: bl=nfservice-instance; nfservinst=instance-8; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.groups.by-uri
title: A group update by uribase rebinds every subscription below that URI
needs: [binding, callback-groups]
steps:
  - send: subscribe
    headers: &bound
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - { send: subscribe, ue: 2, headers: *bound }
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; group=true; uribase=<uribase>
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-marks-group-binding
        notification:
          of: 2
          routingBinding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>
---
id: producer.groups.updated-twice
title: A second group update finds the group by the id that the first gave it
needs: [binding, callback-groups]
steps:
  - send: subscribe
    headers: &bound
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; groupid=<group>
  - { send: subscribe, ue: 2, headers: *bound }
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; group=true; oldgroupid=<group>; groupid=<group-2>
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-marks-group-binding
        notification:
          of: 2
          routingBinding: bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; group=true; oldgroupid=<group-2>; groupid=<group-3>
    assume: { response: { status: 2xx } }
  - trigger: notify
    ue: 2
    expect:
      - requirement: producer-marks-group-binding
        notification:
          of: 2
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
