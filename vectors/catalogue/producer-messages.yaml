# yaml-language-server: $schema=../schemas/catalogue.json
# What a producer owes any request, whatever the case.
formatVersion: 1
role: producer
requirements:
  served-token-fits:
    clause: 6.7.3
    level: shall
    text: No request is served whose token is unreadable, unsigned, expired or for another service.
    faults: [no-oauth2, accepts-alg-none, delete-is-open, matches-part-of-a-scope]
  unauthorized-has-a-challenge:
    clause: 5.2.2.2
    level: shall
    text: Every 401 has WWW-Authenticate with a Bearer challenge (6.7.3).
    faults: [no-challenge]
  created-resource-has-its-uri:
    clause: 5.2.2.2
    level: shall
    text: A 201 has a Location with the HTTP URI of the new resource, absolute or relative.
    derived: The clause only makes the header mandatory to support. Each API's definition demands it on a 201, and 6.10.2.5 has the consumer take an apiRoot from it.
    faults: [location-is-a-urn, location-is-the-collection]
  answer-is-about-its-subscriber:
    clause: 5.2.1
    level: shall
    text: An answer names no other request's subscriber in place of its own.
    derived: The clause prescribes HTTP/2, in which an answer belongs to the request on its stream.
    faults: [answers-for-another-ue]
  overlapping-requests-stay-apart:
    clause: 6.7.3
    level: shall
    text: Of requests that overlap, each is served or refused by its own token.
    derived: The clause has a producer validate the token that comes with a request. We infer that no other request's counts.
    faults: [shares-request-state]
  body-is-labelled:
    clause: 5.2.2.2
    level: shall
    text: A body comes with its Content-Type, and is JSON where that says so.
    faults: [no-content-type]
  problem-repeats-the-status:
    clause: 5.2.7.1
    level: shall
    text: The status in a ProblemDetails is that of the answer.
    derived: The clause refers to ProblemDetails. That the two agree is a rule of RFC 9457, 3.1.2.
    faults: [status-member-differs]
  faulty-parameter-is-named:
    clause: 5.2.7.2
    level: shall
    text: A cause about a missing or incorrect parameter comes with invalidParams (NOTE 1 of the table).
    faults: [no-invalid-params]
  refused-patch-names-its-types:
    clause: 5.2.7.2
    level: shall
    text: A 415 to a PATCH with an unsupported document has Accept-Patch.
    faults: [no-accept-patch, names-another-patch-type]
  correlation-names-its-own-ue:
    clause: 6.13.2.1
    level: should
    changeRequest: true
    text: A correlation header on a success or a notification names no other subscriber than the one that the message is about.
    derived: The clause says that the header identifies the UE that the message relates to, without a shall or a should.
    faults: [echoes-another-ue, one-correlation-for-all]
  routing-binding-fits-its-subscription:
    clause: 6.12.4
    level: shall
    text: A notification's Routing-Binding is the latest that its own subscription gave for callbacks.
    faults: [one-binding-for-all, ignores-binding-scope, ignores-binding-update]
  announced-binding-is-its-own:
    clause: 6.12.1
    level: shall
    text: An indication from the producer names entities that can serve its resource, and so not the consumer's.
    faults: [reflects-binding]
  notification-has-callback-header:
    clause: 6.10.7
    level: shall
    text: A notification through an SCP has 3gpp-Sbi-Callback.
    faults: [no-callback-header]
  notification-names-its-api-root:
    clause: 6.10.2.5
    level: shall
    text: A notification through an SCP has the callback's apiRoot in Target-apiRoot.
    faults: [targets-itself, loses-callback-prefix]
  legal-user-agent-is-served:
    clause: 5.2.2.2
    level: shall
    text: A request is served whose User-Agent starts with an NF type, in either case, and goes on after a hyphen.
    derived: The clause makes processing the header mandatory, and describes these forms. We infer that none may be refused.
    faults: [refuses-long-user-agent]
  legal-header-is-harmless:
    clause: 5.2.3
    level: shall
    text: A request is not refused for a well-formed header, whether or not the producer supports it.
    derived: The clause lets a consumer send these headers without knowing whether they are supported. HTTP has a receiver ignore what it does not know (RFC 9110, 5.1).
    faults: [refuses-optional-headers]
  media-type-parameter-is-harmless:
    clause: 5.2.2.2
    level: should
    text: A JSON body is served whose Content-Type has a charset.
    derived: The clause makes Content-Type mandatory to support. RFC 8259, 11, says that a charset has no effect on a compliant receiver.
    faults: [refuses-charset]
  unknown-encoding-gets-415:
    clause: 6.9.2.1
    level: shall
    text: A body in an encoding that the producer does not support gets 415 with Accept-Encoding.
    faults: [gzip-is-400]
  large-body-gets-413:
    clause: 5.2.7.2
    level: shall
    text: A body that is larger than the producer can process gets 413.
    faults: [large-body-is-500]
