# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.defaults.delegated
title: A default notification that leaves the choice to the SCP says what it is
steps:
  - trigger: notifyDefault
    onlyIf:
      match: { reached: [scp], notification: { of: default, headers: { 3gpp-Sbi-Target-apiRoot: absent } } }
      otherwise: The producer discovers default subscriptions itself.
    expect:
      - requirement: default-notification-has-its-factors
        notification:
          of: default
          path: /scp-default-sub-notify-uri
          headers:
            3gpp-Sbi-Callback: present
            3gpp-Sbi-Discovery-notification-type: { includes: <default.type> }
            3gpp-Sbi-Discovery-target-nf-type: { includes: <consumer.nfType> }
      - requirement: default-notification-has-its-factors
        when: { scp: { headers: { 3gpp-Sbi-Discovery-notification-type: { includes: N1_MESSAGES } } } }
        scp: { headers: { 3gpp-Sbi-Discovery-n1-msg-class: present } }
      - requirement: default-notification-has-its-factors
        when: { scp: { headers: { 3gpp-Sbi-Discovery-notification-type: { includes: N2_INFORMATION } } } }
        scp: { headers: { 3gpp-Sbi-Discovery-n2-info-class: present } }
---
id: producer.defaults.discovered
title: A default notification to a discovered endpoint tells the SCP what it is and where it goes
steps:
  - trigger: notifyDefault
    onlyIf:
      match: { reached: [scp], notification: { of: default, path: /consumer } }
      otherwise: The producer uses no SCP, or leaves the choice to it.
    expect:
      - requirement: default-notification-is-routable
        notification:
          of: default
          headers: { 3gpp-Sbi-Callback: present, 3gpp-Sbi-Target-apiRoot: { startsWith: <consumer.apiRoot> } }
---
id: producer.defaults.bound
title: A default notification has the binding of the consumer's profile
needs: [binding]
steps:
  - trigger: notifyDefault
    onlyIf:
      match: { notification: { of: default, path: /consumer }, nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The producer does not discover the default subscription for this notification.
    expect:
      - requirement: default-notification-is-bound
        notification: { of: default, routingBinding: bl=nf-set; nfset=<consumer.nfset> }
---
id: producer.defaults.reselected
title: After a reselection, a default notification has the new consumer's own URI
given: { mates: true }
steps:
  - trigger: notifyDefault
    onlyIf:
      match: { reached: [consumer] }
      otherwise: The producer sends through an SCP, or does not start with the preferred consumer.
  - trigger: notifyDefault
    answer: { consumer: { down: true }, consumer-3: { down: true } }
    awaits: 1
    onlyIf:
      match: { reached: [consumer-2] }
      otherwise: The producer does not reselect for a default notification.
    expect:
      - requirement: default-notification-is-readdressed
        consumer-2: { path: /consumer-2 }
