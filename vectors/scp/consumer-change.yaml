# yaml-language-server: $schema=../schemas/vector.json
id: scp.consumer-change.default-binding
title: A default notification for one instance that is down follows the binding in its profile
needs: [delegated-discovery, reselection]
given:
  consumer: { defaultSubscriptions: [DATA_RESTORATION_NOTIFICATION], bindsDefaults: true, down: true }
  consumer-mate: { defaultSubscriptions: [DATA_RESTORATION_NOTIFICATION], bindsDefaults: true }
  consumer-outsider: { defaultSubscriptions: [DATA_RESTORATION_NOTIFICATION], set: other, priority: 1 }
steps:
  - send: nudm-uecm/notify-restoration
    route: instance
    headers: { 3gpp-Sbi-Discovery-target-nf-set-id: [] }
    expect:
      - requirement: default-subscription-binding-is-fetched
        reached: [consumer-mate]
---
id: scp.consumer-change.bound-without-a-service
title: With no service in its binding, a notification goes to the address of another member of the set
needs: [reselection]
given:
  consumer: { downBeside: consumer-mate }
  consumer-mate: { services: [namf-comm] }
steps:
  - send: nudm-sdm/notify
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<consumer.nfset>
      3gpp-Sbi-Discovery-target-nf-set-id: <consumer.nfset>
      3gpp-Sbi-Discovery-target-nf-type: AMF
      3gpp-Sbi-Discovery-requester-nf-type: UDM
    expect:
      - requirement: consumer-is-reselected-at-instance-level
        reached: [consumer-mate]
        consumer-mate: { right: [path] }
---
id: scp.consumer-change.callback-prefix
title: A reselected consumer gets its own callback prefix, or the old one if it has none
needs: [reselection]
given:
  consumer: { services: [namf-comm], down: true, prefix: /amf-7, callbackPrefix: /amf-7 }
  consumer-mate: { services: [namf-comm], callbackPrefix: /amf-8 }
  consumer-b: { services: [namf-comm], set: b, down: true, prefix: /amf-7, callbackPrefix: /amf-7 }
  consumer-b-mate: { services: [namf-comm], set: b }
steps:
  - send: nudm-sdm/notify
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<consumer.nfset>; servname=namf-comm; callback-uri-prefix="/amf-7"
      3gpp-Sbi-Discovery-target-nf-set-id: <consumer.nfset>
      3gpp-Sbi-Discovery-target-nf-type: AMF
      3gpp-Sbi-Discovery-requester-nf-type: UDM
    onlyIf:
      match: { consumer-mate: { requests: { atLeast: 1 } } }
      otherwise: The SCP reselects no consumer. That is reported under consumer-is-reselected.
    expect:
      - requirement: callback-prefix-is-replaced
        consumer-mate: { path: /amf-8/callbacks/<supi>/sdm }
  - send: nudm-sdm/notify
    to: consumer-b
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<consumer-b.nfset>; servname=namf-comm; callback-uri-prefix="/amf-7"
      3gpp-Sbi-Discovery-target-nf-set-id: <consumer-b.nfset>
      3gpp-Sbi-Discovery-target-nf-type: AMF
      3gpp-Sbi-Discovery-requester-nf-type: UDM
    expect:
      - requirement: callback-prefix-is-reused
        consumer-b-mate: { path: /amf-7/callbacks/<supi>/sdm }
