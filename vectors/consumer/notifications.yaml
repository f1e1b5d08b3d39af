# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.notifications.without-token
title: A notification without a token is accepted
steps:
  - trigger: subscribe
  - notify: {}
    expect:
      - requirement: tokenless-notification-is-accepted
        when: { response: { status: [2xx, 401, 403] } }
        response: { status: 2xx }
---
id: consumer.notifications.media-type
title: A notification in an unsupported media type gets 415
steps:
  - trigger: subscribe
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: { flaw: media-type }
    expect:
      - requirement: notification-media-type-gets-415
        response: { status: 415 }
