# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.member-service.stored
title: A member's indication comes back without its scope
needs: [member-service, binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>; scope=member-service
  - trigger: update
    expect:
      - requirement: producer-member-binding-comes-back
        request:
          routingBinding: bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.member-service.beside-own
title: With the producer's own indication and a member's, one of them comes back whole
needs: [member-service, binding]
steps:
  # Only a consumer that stores a member's indication can be said to choose the producer's own.
  - trigger: subscribe
    ue: 2
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>; scope=member-service
  - trigger: update
    ue: 2
    expect:
      - requirement: producer-member-binding-comes-back
        request:
          routingBinding: bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding:
          - bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
          - bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>; scope=member-service
  - trigger: update
    expect:
      - requirement: producer-member-binding-comes-back
        request:
          routingBinding:
            - bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
            - bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>
---
id: consumer.member-service.own-set
title: The members that the consumer announces lie in its own set
needs: [member-service]
steps:
  - trigger: subscribe
    onlyIf:
      match: { request: { binding: has-members } }
      otherwise: The consumer announces no members, which the proposal allows.
    expect:
      - requirement: consumer-members-share-the-set
        request: { binding: members-in-own-set }
---
id: consumer.member-service.member-first
title: A notification whose own indication follows a member's replaces the binding
needs: [member-service, binding]
steps:
  - trigger: subscribe
    answer:
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>
  - notify: {}
    headers:
      3gpp-Sbi-Binding:
        - bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>; scope=member-service
        - bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
    assume: { response: { status: 2xx } }
  - trigger: update
    expect:
      - requirement: resource-binding-is-replaced
        request:
          routingBinding:
            - bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
            - bl=nf-set; nfinst=<member.nfinst>; nfset=<producer.nfset>
