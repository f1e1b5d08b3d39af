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
---
id: consumer.notifications.unknown-resource
title: A request for a resource that the consumer does not have is refused
steps:
  - trigger: subscribe
  - notify: {}
    assume: { response: { status: 2xx } }
  - notify: {}
    path: /no-such-collection/no-such-item/no-such-part
    expect:
      - requirement: unknown-callback-is-refused
        response: { status: [400, 404] }
