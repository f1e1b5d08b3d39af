# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.member-service.own-set
title: The members that the producer announces lie in its own set
needs: [member-service]
steps:
  - send: with-body
    assume: { response: { status: 2xx } }
    onlyIf:
      match: { response: { binding: has-members } }
      otherwise: The producer announces no members, which the proposal allows.
    expect:
      - requirement: announced-members-share-the-set
        response: { binding: members-in-own-set }
---
id: producer.member-service.stored
title: A member's indication comes back on a request to the consumer's service
needs: [member-service, other-service-binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=member-service
  - trigger: request
    expect:
      - requirement: consumer-member-binding-comes-back
        request:
          routingBinding: bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
---
id: producer.member-service.beside-own
title: With the consumer's own indication and a member's, one of them comes back whole
needs: [member-service, other-service-binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>; scope=other-service
        - bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=member-service
  - trigger: request
    expect:
      - requirement: consumer-member-binding-comes-back
        request:
          routingBinding:
            - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
            - bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>
---
id: producer.member-service.beside-callback
title: A member's indication does not take the place of the one for callbacks
needs: [member-service, binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=member-service
        - bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
        - bl=nf-set; nfinst=<consumer-3.nfinst>; nfset=<consumer.nfset>; scope=member-service
  - trigger: notify
    expect:
      - requirement: callback-binding-comes-back
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
---
id: producer.member-service.later-member
title: A member's indication in an update or a notification's response leaves the one for callbacks as it is
needs: [member-service, binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - send: update
    headers: &member
      3gpp-Sbi-Binding: bl=nf-set; nfinst=<consumer-2.nfinst>; nfset=<consumer.nfset>; scope=member-service
    assume: { response: { status: 2xx } }
  - trigger: notify
    answer: { headers: *member }
    expect: &kept
      - requirement: callback-binding-is-kept
        notification:
          routingBinding: bl=nf-instance; nfinst=<consumer.nfinst>; nfset=<consumer.nfset>
  - { trigger: notify, expect: *kept }
