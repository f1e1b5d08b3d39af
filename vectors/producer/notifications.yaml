# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.notifications.consumer-type
title: A notification tells the SCP the consumer's NF type
steps:
  - send: subscribe
  - trigger: notify
    onlyIf:
      match: { reached: [scp] }
      otherwise: The producer does not send this through an SCP.
    expect:
      - requirement: notification-names-the-consumer-type
        notification: { headers: { 3gpp-Sbi-Discovery-target-nf-type: { includes: <consumer.nfType> } } }
---
id: producer.notifications.nrf-uri
title: A notification that the SCP may reselect for names the consumer's NRF
needs: [binding]
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>
      3gpp-Sbi-Nrf-Uri-Callback: &nrf 'nnrf-disc: "<consumer-3.apiRoot>/nnrf-disc/v1"'
  - trigger: notify
    onlyIf:
      match: { reached: [scp] }
      otherwise: The producer does not send this through an SCP.
    expect:
      - requirement: notification-repeats-nrf-uri
        notification: { headers: { 3gpp-Sbi-Nrf-Uri: { equals: *nrf } } }
---
id: producer.notifications.callback-prefix
title: Without binding, a notification gives the prefix that it knows in Request-Info
given: { callbackPrefix: true }
steps:
  - send: subscribe
    headers:
      3gpp-Sbi-Binding: bl=nf-set; nfset=<consumer.nfset>
      3gpp-Sbi-Consumer-Info: service=<subscribe.service>; apiversion=(<subscribe.major>); callback-uri-prefix="/site-a"
  - trigger: notify
    onlyIf:
      match:
        {
          reached: [scp],
          notification: { addresses: <consumer.apiRoot>/site-a, headers: { 3gpp-Sbi-Routing-Binding: absent } },
        }
      otherwise: The producer uses no SCP, supports binding, or does not take the prefix from Consumer-Info.
    expect:
      - requirement: notification-gives-callback-prefix
        notification: { headers: { 3gpp-Sbi-Request-Info: { has: { callback-uri-prefix: /site-a } } } }
---
id: producer.notifications.subscription-not-found
title: A subscription ends when its notification gets 404 SUBSCRIPTION_NOT_FOUND
steps:
  - send: subscribe
  - trigger: notify
    answer: { status: 404, cause: SUBSCRIPTION_NOT_FOUND }
  - trigger: notify
    awaits: 1
    expect:
      - requirement: unknown-subscription-is-ended
        notification: { requests: 0 }
---
id: producer.notifications.context-not-found
title: A subscription ends when its notification gets 400 RESOURCE_CONTEXT_NOT_FOUND
steps:
  - send: subscribe
  - trigger: notify
    answer: { status: 400, cause: RESOURCE_CONTEXT_NOT_FOUND }
  - trigger: notify
    awaits: 1
    expect:
      - requirement: unknown-subscription-is-ended
        notification: { requests: 0 }
