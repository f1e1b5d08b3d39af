# yaml-language-server: $schema=../schemas/vector.json
id: scp.notifications.callback
title: A notification reaches its callback URI, prefix included, with its Callback header
given:
  consumer: { prefix: /amf-7 }
steps:
  - send: nudm-sdm/notify
    expect:
      - requirement: path-has-the-receivers-prefix
        consumer: { right: [path] }
      - requirement: callback-header-crosses
        consumer: { headers: { 3gpp-Sbi-Callback: equivalent } }
      - requirement: request-crosses-unchanged
        consumer: { right: [method, body] }
---
id: scp.notifications.default-subscription
title: A notification for a default subscription goes to the URI registered for its type
needs: [delegated-discovery]
given:
  consumer-preferred: { defaultSubscriptions: [LOCATION_NOTIFICATION], priority: 1 }
  consumer:
    defaultSubscriptions: [LOCATION_NOTIFICATION, DATA_RESTORATION_NOTIFICATION]
    services: [namf-comm]
    prefix: /amf-7
steps:
  - send: nudm-uecm/notify-restoration
    expect:
      - requirement: default-subscription-is-selected
        reached: [consumer]
        consumer: { right: [path] }
  - send: nudm-uecm/notify-restoration
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nfservice-instance; nfservinst=<consumer.nfservinst>; nfinst=<consumer.nfinst>
      3gpp-Sbi-Discovery-notification-type: DATA_RESTORATION_NOTIFICATION
      3gpp-Sbi-Discovery-target-nf-type: AMF
      3gpp-Sbi-Discovery-requester-nf-type: UDM
    expect:
      - requirement: default-subscription-is-selected
        reached: [consumer]
        response: { comes: "yes" }
---
id: scp.notifications.consumer-down
title: A notification whose consumer is down goes to the same service of another member of the set
needs: [reselection]
given:
  consumer: { services: [namf-comm], down: true }
  consumer-mate: { services: [namf-comm] }
  consumer-outsider: { services: [namf-comm], set: other, priority: 1 }
steps:
  - send: nudm-sdm/notify
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<consumer.nfset>; servname=namf-comm
      3gpp-Sbi-Discovery-target-nf-type: AMF
      3gpp-Sbi-Discovery-requester-nf-type: UDM
    expect:
      - requirement: consumer-is-reselected
        reached: [consumer-mate]
        consumer-mate: { right: [authority, path] }
---
id: scp.notifications.message-class
title: An N1 and an N2 notification go to the default subscription of their class
needs: [delegated-discovery]
given:
  lmf-preferred: { defaultSubscriptions: [N1_MESSAGES/LCS, N2_INFORMATION/PWS], priority: 1 }
  lmf: { defaultSubscriptions: [N1_MESSAGES/LCS, N1_MESSAGES/LPP, N2_INFORMATION/PWS, N2_INFORMATION/NRPPa] }
steps:
  - send: namf-comm/notify-n1
    to: lmf
    headers: { 3gpp-Sbi-Discovery-n1-msg-class: LPP }
    expect: &registered
      - requirement: default-subscription-by-message-class
        reached: [lmf]
        lmf: { right: [path] }
  - { send: namf-comm/notify-n2, to: lmf, headers: { 3gpp-Sbi-Discovery-n2-info-class: NRPPa }, expect: *registered }
---
id: scp.notifications.default-consumer-down
title: A default notification whose consumer is down goes to the URI that another member has registered
needs: [reselection]
given:
  consumer: { defaultSubscriptions: [DATA_RESTORATION_NOTIFICATION], down: true }
  consumer-mate: { defaultSubscriptions: [LOCATION_NOTIFICATION, DATA_RESTORATION_NOTIFICATION], prefix: /amf-8 }
steps:
  - send: nudm-uecm/notify-restoration
    route: api-root
    headers:
      3gpp-Sbi-Routing-Binding: bl=nf-set; nfset=<consumer.nfset>
      3gpp-Sbi-Discovery-notification-type: DATA_RESTORATION_NOTIFICATION
      3gpp-Sbi-Discovery-target-nf-type: AMF
      3gpp-Sbi-Discovery-target-nf-set-id: <consumer.nfset>
      3gpp-Sbi-Discovery-requester-nf-type: UDM
    expect:
      - requirement: default-subscription-is-reselected
        reached: [consumer-mate]
        consumer-mate: { right: [path] }
