# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.overlap.bindings
title: Overlapping requests that are answered in another order each get their own binding
needs: [binding]
steps:
  - trigger: subscribe
    answer:
      turn: 2
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: subscribe
    ue: 2
    together: true
    answer:
      turn: 1
      headers:
        3gpp-Sbi-Binding: bl=nf-set; nfset=<producer.nfset>
  - trigger: update
    answer:
      turn: 2
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
    expect:
      - requirement: resource-binding-comes-back
        request:
          routingBinding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    ue: 2
    together: true
    answer:
      turn: 1
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>
    expect:
      - requirement: resource-binding-comes-back
        request:
          routingBinding: bl=nf-set; nfset=<producer.nfset>
  - trigger: update
    expect:
      - requirement: resource-binding-is-replaced
        request:
          routingBinding: bl=nf-instance; nfinst=<member.nfinst>; nfset=<producer.nfset>
  - trigger: update
    ue: 2
    together: true
    expect:
      - requirement: resource-binding-is-replaced
        request:
          routingBinding: bl=nf-instance; nfinst=<producer.nfinst>
---
id: consumer.overlap.correlation
title: Overlapping requests each name their own UE
needs: [correlation]
steps:
  - trigger: plain
    answer: { turn: 2 }
    expect:
      - requirement: correlation-holds-the-supi
        request: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi> } } }
  - trigger: plain
    ue: 2
    together: true
    answer: { turn: 1 }
    expect:
      - requirement: correlation-holds-the-supi
        request: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi-2> } } }
---
id: consumer.overlap.challenges
title: A token that overlapping requests share is dropped when both are challenged
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
  - trigger: read
    answer: { turn: 1, refusal: invalid-token }
  - trigger: read
    ue: 2
    together: true
    answer: { turn: 0, refusal: invalid-token }
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
  - trigger: read
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
