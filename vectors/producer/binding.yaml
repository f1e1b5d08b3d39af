# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.binding.announced
title: The producer announces a binding for what it creates
steps:
  - send: create
  - send: subscribe
    expect:
      - requirement: producer-announces-binding
        someResponse: { header: 3gpp-Sbi-Binding }
---
id: producer.binding.well-formed
title: The producer's indications are well-formed
needs: [binding-indication]
steps:
  - send: create
    expect:
      - requirement: announced-binding-is-well-formed
        when: &bound { response: { headers: { 3gpp-Sbi-Binding: present } } }
        response: { binding: well-formed }
  - send: subscribe
    expect:
      - requirement: announced-binding-is-well-formed
        when: *bound
        response: { binding: well-formed }
---
id: producer.binding.in-use
title: A notification carries Routing-Binding
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - trigger: notify
    expect:
      - requirement: producer-uses-binding
        notification: { headers: { 3gpp-Sbi-Routing-Binding: present } }
---
id: producer.binding.without-scope
title: An indication without a scope comes back on the notification
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.callback
title: An indication comes back without its scope and recovery time
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; servname=<consumer.service>; scope=callback; recoverytime="Tue, 04 Feb 2020 08:49:37 GMT"
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.two-scopes
title: Of two indications, the notification gets the one for callbacks
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=other-service
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.updated-by-request
title: A subscription's update replaces its binding
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
    assume: { response: { status: 2xx } }
  - trigger: notify
    expect:
      - requirement: callback-binding-is-replaced
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.updated-by-response
title: A notification's response replaces the binding
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - trigger: notify
    answerHeaders:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
  - trigger: notify
    expect:
      - requirement: callback-binding-is-replaced
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.kept
title: An update without an indication leaves the binding as it is
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - send: update
    assume: { response: { status: 2xx } }
  - trigger: notify
    expect:
      - requirement: callback-binding-is-kept
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.other-service-in-use
title: A request to the consumer's own service carries Routing-Binding
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service
  - trigger: request
    expect:
      - requirement: producer-uses-other-service-binding
        request: { headers: { 3gpp-Sbi-Routing-Binding: present } }
---
id: producer.binding.other-service
title: Of two indications, a request to the consumer's service gets the one for other services
needs: [other-service-binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=callback
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service; servname=<consumer.service>
  - trigger: request
    expect:
      - requirement: other-service-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.set
title: An indication for an NF set comes back whole
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-set; nfset=<consumer.nfset>
---
id: producer.binding.service-set
title: An indication for a service set comes back whole
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nfservice-set; nfserviceset=<consumer.nfserviceset>; nfset=<consumer.nfset>
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nfservice-set; nfserviceset=<consumer.nfserviceset>; nfset=<consumer.nfset>
---
id: producer.binding.service-instance
title: An indication for a service instance comes back whole
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nfservice-instance; nfinst=<consumer.nfinst>; nfservinst=<consumer.service>; nfserviceset=<consumer.nfserviceset>; nfset=<consumer.nfset>
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nfservice-instance; nfinst=<consumer.nfinst>; nfservinst=<consumer.service>; nfserviceset=<consumer.nfserviceset>; nfset=<consumer.nfset>
---
id: producer.binding.one-line
title: Of three indications on one line, the notification gets the one for callbacks
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=other-service; recoverytime="Tue, 04 Feb 2020 08:49:37 GMT", bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback, bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; scope=subscription-events
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.both-scopes
title: An indication with two scopes serves for callbacks too
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service; scope=callback
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.other-scope-updated
title: An update for other services leaves the binding for callbacks as it is
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=other-service
    assume: { response: { status: 2xx } }
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.kept-after-notification
title: A notification's response without an indication leaves the binding as it is
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - trigger: notify
  - trigger: notify
    expect:
      - requirement: callback-binding-is-kept
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.not-for-callbacks
title: An indication for other services does not route a notification
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=other-service
  - trigger: notify
    expect:
      - requirement: routing-binding-fits-its-subscription
        notification: { headers: { 3gpp-Sbi-Routing-Binding: { lacks: { nfinst: <consumer-2.nfinst> } } } }
---
id: producer.binding.other-service-by-name
title: Of two indications for other services, a request gets the one that names its service
needs: [other-service-binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=other-service; servname=custom-first
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service; servname=<consumer.service>
        - bl=nf-instance; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; scope=other-service; servname=custom-last
  - trigger: request
    expect:
      - requirement: other-service-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.backup
title: An indication with a backup in place of a set comes back whole
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; <consumer.backupParameter>=<consumer-2.nfinst>
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; <consumer.backupParameter>=<consumer-2.nfinst>
---
id: producer.binding.backup-beside-set
title: An indication with a set and a backup NF comes back whole
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; backupnf=<consumer-2.nfinst>
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; backupnf=<consumer-2.nfinst>
---
id: producer.binding.callback-scope-first
title: An indication serves for callbacks when that is the first of its scopes, and it has no spaces
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance;scope=callback;scope=other-service;nfset=<consumer.nfset>;nfinst=<consumer.nfinst>
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.other-service-scope-last
title: An indication with two scopes serves for other services too
needs: [other-service-binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=callback; scope=other-service
  - trigger: request
    expect:
      - requirement: other-service-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.among-services
title: An indication with several service names serves for each
needs: [other-service-binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service; servname=custom-first; servname=<consumer.service>; servname=custom-last
  - trigger: request
    expect:
      - requirement: other-service-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.other-scope-in-response
title: An indication for other services in a notification's response leaves the one for callbacks as it is
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - trigger: notify
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=other-service
  - trigger: notify
    expect:
      - requirement: callback-binding-is-kept
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.binding.no-redundancy
title: After an update with no-redundancy, a notification has no Routing-Binding
needs: [binding, no-redundancy]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - send: update
    headers:
      3gpp-Sbi-Binding: bl=nfservice-instance; nfservinst=<consumer.service>; nfinst=<consumer.nfinst>; no-redundancy=true
    assume: { response: { status: 2xx } }
  - trigger: notify
    expect:
      - requirement: producer-heeds-no-redundancy
        notification: { headers: { 3gpp-Sbi-Routing-Binding: absent } }
---
id: producer.binding.on-retry
title: A notification's retry after an error has the binding too
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: &binding bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - trigger: notify
    answer: { status: 500, cause: SYSTEM_FAILURE, attempts: 1 }
    awaits: 2
    onlyIf:
      match: { repeat: { requests: { atLeast: 1 } } }
      otherwise: The producer does not send it again, so this situation cannot arise.
    expect:
      - requirement: callback-binding-comes-back
        repeat: { routingBinding: *binding }
