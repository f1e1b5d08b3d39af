# yaml-language-server: $schema=../schemas/producer-vector.json
# "send: each" takes only operations that the producer serves, so an error is about the flaw.
id: producer.errors.unknown-resource
title: An unknown resource gets 404
steps:
  - send: plain
    flaw: unknown-resource
    expect:
      - requirement: unknown-resource-gets-404
        response: { status: 404 }
---
id: producer.errors.unknown-below-ue
title: An unknown resource below a subscriber gets 404 with its cause
steps:
  - send: per-ue
    assume: { response: { status: 2xx } }
  - send: each
    flaw: unknown-subresource
    expect:
      - requirement: unknown-resource-gets-404
        response: { status: 404 }
      - requirement: unknown-subresource-has-its-cause
        when: { response: { status: 404 } }
        response: { cause: RESOURCE_URI_STRUCTURE_NOT_FOUND }
---
id: producer.errors.deleted-subscription
title: A subscription that was deleted gets 404
steps:
  - send: subscribe
  - send: unsubscribe
    assume: { response: { status: 2xx } }
  - send: unsubscribe
    expect:
      - requirement: unknown-resource-gets-404
        response: { status: 404 }
---
id: producer.errors.wrong-method
title: A method that the resource lacks gets 405 with Allow
steps:
  - send: each
    flaw: wrong-method
    expect:
      - requirement: wrong-method-gets-405
        response: { status: 405, allow: right }
---
id: producer.errors.unknown-method
title: A method that the whole API lacks gets 501
steps:
  - send: each
    flaw: unknown-method
    expect:
      - requirement: unknown-method-gets-501
        response: { status: 501 }
---
id: producer.errors.unknown-version
title: An unknown API version gets 400 INVALID_API, or 404
steps:
  - send: each
    flaw: unknown-version
    # NOTE 5 of the table allows a bare 404 for an error before the first variable part of the URI.
    expect:
      - requirement: unknown-version-is-refused
        response: { status: [400, 404] }
      - requirement: unknown-version-is-refused
        when: { response: { status: 400 } }
        response: { cause: INVALID_API }
---
id: producer.errors.media-type
title: An unsupported media type gets 415
steps:
  - send: each
    flaw: media-type
    expect:
      - requirement: unknown-media-type-gets-415
        response: { status: 415 }
---
id: producer.errors.malformed-body
title: A body that is not JSON gets 400 with its cause
steps:
  - send: each
    flaw: broken-json
    expect: &refused
      - requirement: malformed-body-is-refused
        # 415 is open to a producer that finds the fault by inspecting the content (NOTE 3).
        response: { status: [400, 415] }
      - requirement: malformed-body-has-its-cause
        when: { response: { status: 400 } }
        response: { cause: [INVALID_MSG_FORMAT, MANDATORY_IE_MISSING, MANDATORY_IE_INCORRECT] }
  - { send: with-body, flaw: empty-body, expect: *refused }
---
id: producer.errors.member-missing
title: A subscription without its callback URI gets 400 with its cause
steps:
  - send: subscribe
  - send: unsubscribe
  - send: subscribe
    flaw: no-callback
    expect:
      - requirement: malformed-body-is-refused
        response: { status: 400 }
      - requirement: malformed-body-has-its-cause
        when: { response: { status: 400 } }
        response: { cause: any }
---
id: producer.errors.unknown-member
title: A body with an unknown member is served
steps:
  - send: each
    flaw: unknown-member
    expect:
      - requirement: unknown-member-is-harmless
        response: { status: 2xx }
---
id: producer.errors.unknown-inner-member
title: A body with an unknown member inside a structure is served
steps:
  - send: each
    flaw: unknown-inner-member
    expect:
      - requirement: unknown-member-is-harmless
        response: { status: 2xx }
