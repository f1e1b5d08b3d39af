# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.binding.in-use
title: A request on a bound resource carries Routing-Binding
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    expect:
      - requirement: consumer-uses-binding
        request: { headers: { 3gpp-Sbi-Routing-Binding: present } }
---
id: consumer.binding.stored
title: A response's indication comes back without its recovery time
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; recoverytime="Tue, 04 Feb 2020 08:49:37 GMT"
  - trigger: update
    expect:
      - requirement: resource-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.each-its-own
title: Two resources each keep their own binding
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: subscribe
    ue: 2
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
  - trigger: update
    expect:
      - requirement: resource-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    ue: 2
    expect:
      - requirement: resource-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.updated-by-response
title: A later response replaces the binding
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
  - trigger: update
    expect:
      - requirement: resource-binding-is-replaced
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.updated-by-notification
title: A notification replaces the binding
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - notify:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
    assume: { response: { status: 2xx } }
  - trigger: update
    expect:
      - requirement: resource-binding-is-replaced
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.kept
title: A response without an indication leaves the binding as it is
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
  - trigger: update
    expect:
      - requirement: resource-binding-is-kept
        request:
          routingBinding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.group-in-use
title: One notification rebinds another context of the group
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; groupid=<group>
  - trigger: subscribe
    ue: 2
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; groupid=<group>
  - notify:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>; group=true; oldgroupid=<group>; groupid=<group-3>
    assume: { response: { status: 2xx } }
  - trigger: update
    ue: 2
    expect:
      - requirement: consumer-uses-group-binding
        request:
          headers:
            3gpp-Sbi-Routing-Binding: { includes: nfinst=<member.nfinst> }
---
id: consumer.binding.other-group
title: A group update leaves another group alone
needs: [binding, group-binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; groupid=<group>
  - trigger: subscribe
    ue: 2
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; groupid=<group-2>
  - notify:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>; group=true; oldgroupid=<group>; groupid=<group-3>
    assume: { response: { status: 2xx } }
  - trigger: update
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
  - trigger: update
    ue: 2
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.group-by-instance
title: A group update by oldnfinst rebinds every context of that instance
needs: [binding, group-binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: subscribe
    ue: 2
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - notify:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>; group=true; oldnfinst=<producer.nfinst>
    assume: { response: { status: 2xx } }
  - trigger: update
    ue: 2
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.every-level
title: An indication of any level comes back with all its entities
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: &instance bl=nfservice-instance; nfservinst=sdm-7; nfserviceset=<producer.nfserviceset>; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Binding: &serviceSet bl=nfservice-set; nfserviceset=<producer.nfserviceset>; nfset=<producer.nfset>
    expect:
      - requirement: resource-binding-comes-back
        request: { routingBinding: *instance }
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Binding: &backup bl=nf-instance; nfinst=<producer.nfinst>; backupnf=<member.nfinst>
    expect:
      - requirement: resource-binding-comes-back
        request: { routingBinding: *serviceSet }
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Binding: &set bl=nf-set; nfset=<producer.nfset>
    expect:
      - requirement: resource-binding-comes-back
        request: { routingBinding: *backup }
  - trigger: update
    expect:
      - requirement: resource-binding-comes-back
        request: { routingBinding: *set }
---
id: consumer.binding.two-of-one-ue
title: A UE's resource and its subscription each keep their own binding, up to their deletion
needs: [binding]
steps:
  - trigger: create
    answer:
      headers:
        3gpp-Sbi-Binding: &resource bl=nf-set; nfset=<producer.nfset>
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: &subscription bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: delete
    expect:
      - requirement: resource-binding-comes-back
        request: { routingBinding: *resource }
  - trigger: unsubscribe
    expect:
      - requirement: resource-binding-comes-back
        request: { routingBinding: *subscription }
---
id: consumer.binding.not-inherited
title: A resource without an indication gets no binding from a deleted one, or from another UE's
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: unsubscribe
  - trigger: subscribe
    ue: 2
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-set; nfset=<producer.nfset>
  - trigger: subscribe
  - trigger: update
    expect:
      - requirement: routing-binding-is-its-own
        request: { headers: { 3gpp-Sbi-Routing-Binding: absent } }
---
id: consumer.binding.after-challenge
title: A challenge leaves the binding as it is, on the repeat too
needs: [binding, delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: subscribe
    answer:
      token: { scope: <update.scopes> }
      headers:
        3gpp-Sbi-Binding: &binding bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    answer: { refusal: invalid-token }
  - trigger: update
    expect:
      - requirement: resource-binding-comes-back
        request: { routingBinding: *binding }
---
id: consumer.binding.group-by-service-set
title: A group update by oldservset rebinds every context of that service set
needs: [binding, group-binding]
steps:
  - trigger: subscribe
    answer: &bound
      headers:
        3gpp-Sbi-Binding: bl=nfservice-set; nfserviceset=<producer.nfserviceset>; nfset=<producer.nfset>
  - { trigger: subscribe, ue: 2, answer: *bound }
  - notify: {}
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>; group=true; oldservset=<producer.nfserviceset>
    assume: { response: { status: 2xx } }
  - trigger: update
    ue: 2
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.group-by-service-instance
title: A group update by oldservinst rebinds every context of that service instance
needs: [binding, group-binding]
steps:
  - trigger: subscribe
    answer: &bound
      headers:
        3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=instance-7; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - { trigger: subscribe, ue: 2, answer: *bound }
  - notify: {}
    headers:
      3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=instance-8; nfinst=<producer.nfinst>; nfset=<producer.nfset>; group=true; oldservinst=instance-7
    assume: { response: { status: 2xx } }
  - trigger: update
    ue: 2
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nfservice-instance; nfservinst=instance-8; nfinst=<producer.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.group-by-uri
title: A group update by uribase rebinds every context below that URI
needs: [binding, group-binding]
steps:
  - trigger: subscribe
    answer: &bound
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - { trigger: subscribe, ue: 2, answer: *bound }
  - notify: {}
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>; group=true; uribase=<uribase>
    assume: { response: { status: 2xx } }
  - trigger: update
    ue: 2
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.group-updated-twice
title: A second group update finds the group by the id that the first gave it
needs: [binding, group-binding]
steps:
  - trigger: subscribe
    answer: &bound
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; groupid=<group>
  - { trigger: subscribe, ue: 2, answer: *bound }
  - notify: {}
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>; group=true; oldgroupid=<group>; groupid=<group-2>
    assume: { response: { status: 2xx } }
  - trigger: update
    ue: 2
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
  - notify: {}
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>; group=true; oldgroupid=<group-2>; groupid=<group-3>
    assume: { response: { status: 2xx } }
  - trigger: update
    ue: 2
    expect:
      - requirement: group-update-selects-its-contexts
        request:
          routingBinding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
---
id: consumer.binding.no-redundancy
title: After a response with no-redundancy, a request on the resource has no Routing-Binding
needs: [binding, no-redundancy]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=<subscribe.service>; nfinst=<producer.nfinst>; no-redundancy=true
  - trigger: update
    expect:
      - requirement: consumer-heeds-no-redundancy
        request: { headers: { 3gpp-Sbi-Routing-Binding: absent } }
---
id: consumer.binding.on-retry
title: A retry after an error has the resource's binding too
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: &binding bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    answer: { status: 500, cause: SYSTEM_FAILURE }
    awaits: 2
    onlyIf:
      match: { repeat: { requests: { atLeast: 1 } } }
      otherwise: The consumer does not send it again, so this situation cannot arise.
    expect:
      - requirement: resource-binding-comes-back
        repeat: { routingBinding: *binding }
