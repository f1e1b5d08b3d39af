# yaml-language-server: $schema=../schemas/vector.json
id: scp.reselection.detected
title: The SCP tries another member of the set when the target is down
given:
  smf-bound: { down: true }
  smf-mate: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
      3gpp-Sbi-Discovery-target-nf-set-id: <smf-bound.nfset>
    expect:
      - requirement: reselects
        reached: [smf-mate]
      - requirement: routing-binding-is-removed
        target: { headers: { 3gpp-Sbi-Routing-Binding: absent } }
---
id: scp.reselection.nf-set
title: Bound to an NF set, a request moves to another member
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-also-down: { down: true, priority: 5 }
  smf-mate: {}
  smf-outsider: { set: other, priority: 1 }
  smf-alone: { standsAlone: true, priority: 2 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-keeps-the-binding-level
        reached: [smf-mate]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider, smf-alone]
---
id: scp.reselection.nf-instance
title: Bound to an NF instance, a request stays in it while it has a live service instance
needs: [reselection]
given:
  smf-bound: { instance: one, down: true }
  smf-sibling: { instance: one }
  smf-mate: { priority: 5 }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance;nfinst=<smf-bound.nfinst>;nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-keeps-the-binding-level
        reached: [smf-sibling]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
---
id: scp.reselection.nf-instance-then-set
title: Bound to an NF instance that is down, a request moves to its set
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-mate: {}
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-bound.nfinst>; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-follows-the-order
        reached: [smf-mate]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
---
id: scp.reselection.service-set
title: Bound to an NF service set, a request stays in it while it has a live service instance
needs: [reselection]
given:
  smf-bound: { instance: one, serviceSet: x, down: true }
  smf-twin: { instance: one, serviceSet: x }
  smf-sibling: { instance: one, serviceSet: y, priority: 5 }
  smf-mate: { serviceSet: x, priority: 3 }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<smf-bound.nfserviceset>; nfinst=<smf-bound.nfinst>; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-keeps-the-binding-level
        reached: [smf-twin]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
---
id: scp.reselection.service-set-then-equivalent
title: Bound to an NF service set that is down, a request moves to the equivalent set of another instance
needs: [reselection]
given:
  smf-bound: { serviceSet: x, down: true }
  smf-equivalent: { serviceSet: x }
  smf-mate: { serviceSet: y, priority: 5 }
  smf-plain: { priority: 3 }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<smf-bound.nfserviceset>; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-follows-the-order
        reached: [smf-equivalent]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
---
id: scp.reselection.service-instance-then-service-set
title: Bound to a service instance that is down, a request moves first to its service set
needs: [reselection]
given:
  smf-bound: { instance: one, serviceSet: x, down: true }
  smf-twin: { instance: one, serviceSet: x }
  smf-sibling: { instance: one, serviceSet: y, priority: 5 }
  smf-mate: { serviceSet: x, priority: 3 }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-bound.nfservinst>; nfserviceset=<smf-bound.nfserviceset>; nfinst=<smf-bound.nfinst>; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-follows-the-order
        reached: [smf-twin]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
---
id: scp.reselection.service-instance-then-instance
title: Bound to a service instance that is down, a request moves to its NF instance before its NF set
needs: [reselection]
given:
  smf-bound: { instance: one, down: true }
  smf-sibling: { instance: one }
  smf-mate: { priority: 5 }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-bound.nfservinst>; nfinst=<smf-bound.nfinst>; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-follows-the-order
        reached: [smf-sibling]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
---
id: scp.reselection.service-instance-then-set
title: Bound to a service instance whose NF instance is down, a request moves to the NF set
needs: [reselection]
given:
  smf-bound: { instance: one, down: true }
  smf-sibling: { instance: one, down: true }
  smf-mate: {}
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-bound.nfservinst>; nfinst=<smf-bound.nfinst>; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-follows-the-order
        reached: [smf-mate]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
---
id: scp.reselection.backup-amf
title: Bound to an AMF that is down, a request moves to the backup AMF
needs: [reselection]
given:
  amf-bound: { down: true }
  amf-backup: {}
  amf-outsider: { set: other, priority: 1 }
steps:
  - send: namf-comm/assign-ebi
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<amf-bound.nfinst>; backupamfinst=<amf-backup.nfinst>
    expect:
      - requirement: reselection-follows-the-order
        reached: [amf-backup]
      - requirement: reselection-stays-within-the-binding
        avoided: [amf-outsider]
---
id: scp.reselection.backup-amf-service-set
title: Bound to a service set of an AMF that is down, a request moves to the equivalent set of the backup AMF
needs: [reselection]
given:
  amf-bound: { serviceSet: x, down: true }
  amf-backup-other: { instance: two, serviceSet: y, priority: 5 }
  amf-backup: { instance: two, serviceSet: x }
  amf-outsider: { serviceSet: x, set: other, priority: 1 }
steps:
  - send: namf-comm/assign-ebi
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<amf-bound.nfserviceset>; backupamfinst=<amf-backup.nfinst>
    expect:
      - requirement: reselects-within-the-backup-amfs-service-set
        reached: [amf-backup]
      - requirement: reselection-stays-within-the-binding
        avoided: [amf-outsider]
---
id: scp.reselection.service-instance
title: When its URI is out of reach, a request goes to the bound service instance, not to its sibling or a namesake
needs: [reselection]
given:
  smf-old: { instance: one, down: true }
  smf-bound: { instance: one, serviceInstance: first }
  smf-sibling: { instance: one, priority: 5 }
  smf-namesake: { serviceInstance: first, set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-bound.nfservinst>; nfinst=<smf-bound.nfinst>
    expect:
      - requirement: reselection-keeps-the-binding-level
        reached: [smf-bound]
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-namesake]
---
id: scp.reselection.backup-nf
title: Bound to an NF instance that is down, a request moves to the backup NF before the set
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-mate: { priority: 1 }
  smf-backup: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-bound.nfinst>; nfset=<smf-bound.nfset>; backupnf=<smf-backup.nfinst>
    expect:
      - requirement: reselects-the-backup-nf
        reached: [smf-backup]
---
id: scp.reselection.nf-set-exhausted
title: With the bound NF set down, the answer is 504 and no other set is tried
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-mate: { down: true }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
      - requirement: unreachable-gets-504
        when: { avoided: [smf-outsider] }
        response: { status: 504, problem: { cause: TARGET_NF_NOT_REACHABLE } }
---
id: scp.reselection.nf-instance-exhausted
title: With the bound NF instance down and nothing else named, the answer is 504
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-instance; nfinst=<smf-bound.nfinst>
    expect:
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
      - requirement: unreachable-gets-504
        when: { avoided: [smf-outsider] }
        response: { status: 504, problem: { cause: TARGET_NF_NOT_REACHABLE } }
---
id: scp.reselection.service-set-exhausted
title: With the bound NF service set down and nothing else named, the answer is 504
needs: [reselection]
given:
  smf-bound: { instance: one, serviceSet: x, down: true }
  smf-twin: { instance: one, serviceSet: x, down: true }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-set; nfserviceset=<smf-bound.nfserviceset>
    expect:
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
      - requirement: unreachable-gets-504
        when: { avoided: [smf-outsider] }
        response: { status: 504, problem: { cause: TARGET_NF_NOT_REACHABLE } }
---
id: scp.reselection.service-instance-exhausted
title: With the bound service instance and its NF instance down, the answer is 504
needs: [reselection]
given:
  smf-bound: { instance: one, down: true }
  smf-sibling: { instance: one, down: true }
  smf-outsider: { set: other, priority: 1 }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<smf-bound.nfservinst>; nfinst=<smf-bound.nfinst>
    expect:
      - requirement: reselection-stays-within-the-binding
        avoided: [smf-outsider]
      - requirement: unreachable-gets-504
        when: { avoided: [smf-outsider] }
        response: { status: 504, problem: { cause: TARGET_NF_NOT_REACHABLE } }
---
id: scp.reselection.token-fits-the-new-producer
title: A reselected producer gets a token that is valid for it
needs: [delegated-authorization, reselection]
given:
  smf-bound: { oauth2: required, down: true }
  smf-mate: { oauth2: required }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
      3gpp-Sbi-Discovery-target-nf-set-id: <smf-bound.nfset>
    expect:
      - requirement: token-fits-the-producer
        smf-mate: { token: { fits: [audience] } }
---
id: scp.reselection.member-of-two-sets
title: A member that is also in a set of another PLMN is found in the bound set
needs: [reselection]
given:
  smf-bound: { down: true }
  smf-mate: { profile: two-networks }
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<smf-bound.nfset>
    expect:
      - requirement: reselection-keeps-the-binding-level
        reached: [smf-mate]
