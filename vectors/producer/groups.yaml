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
