# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: nrf
capabilities:
  server-peer-info:
    text: Names itself in 3gpp-Sbi-NF-Peer-Info.
    probe: nrf.server.peer-info
requirements:
  nrf-unknown-resource-gets-404:
    clause: 5.2.7.2
    level: shall
    text: A request for a resource that does not exist gets 404.
    faults: [unknown-instance-is-400]
  nrf-refuses-unknown-version:
    clause: 5.2.7.2
    level: shall
    text: An unsupported API version gets 400 with the cause INVALID_API, or the 404 that NOTE 5 allows.
    faults: [errors-are-successes]
  nrf-wrong-method-gets-405:
    clause: 5.2.7.2
    level: shall
    text: A method that the API has, but the resource has not, gets 405 with the resource's methods in Allow.
    faults: [no-allow]
  nrf-unknown-method-gets-501:
    clause: 5.2.7.2
    level: shall
    text: A method that no resource of the API has gets 501.
    faults: [unknown-method-is-405]
  nrf-unknown-format-gets-415:
    clause: 5.2.7.2
    level: shall
    text: Content in an unsupported format gets 415.
    faults: [ignores-media-type]
  nrf-names-its-patch-format:
    clause: 5.2.7.2
    level: shall
    text: A 415 to a patch names JSON Patch in Accept-Patch.
    faults: [no-accept-patch]
  nrf-refuses-a-flawed-request:
    clause: 5.2.7.2
    level: should
    text: A body or a query that breaks its schema is refused, even where the flaw is in an optional member.
    faults: [validates-nothing]
  nrf-error-has-its-cause:
    clause: 5.2.7.2
    level: shall
    text: An error that the clause's table lists comes with its cause.
    faults: [errors-have-no-cause]
  nrf-names-faulty-parameter:
    clause: 5.2.7.2
    level: shall
    text: A cause about a missing or incorrect parameter comes with invalidParams (NOTE 1 of the table).
    faults: [errors-name-no-parameter]
  nrf-handles-unknown-parameters:
    clause: 5.2.9
    level: shall
    text: An unknown query parameter gets 400 with INVALID_QUERY_PARAM and its name. Only a GET may be served without it.
    faults: [ignores-unknown-parameters, refuses-the-unknown]
  nrf-ignores-the-unknown:
    clause: 6.6.2
    level: shall
    text: A member or a value that the NRF does not know does not stop it from serving the request.
    faults: [refuses-the-unknown]
  nrf-ignores-unknown-features:
    clause: 6.6.2
    level: shall
    text: A requester is served whose feature mask has bits that the NRF does not know.
    derived: The clause has the server work with the features that both have. We infer that further ones are no error.
    faults: [refuses-the-unknown]
  nrf-unknown-coding-gets-415:
    clause: 6.9.2.1
    level: shall
    text: A body in a coding that the NRF does not support gets 415 with Accept-Encoding.
    faults: [no-accept-encoding, gzip-is-400]
  nrf-takes-gzip:
    spec: TS 29.510
    clause: 6.1.2.2.3
    level: should
    text: The NRF takes a profile in gzip.
    faults: [gzip-is-400]
  options-is-answered:
    spec: TS 29.510
    clause: 6.1.3.2.3.2
    level: shall
    text: OPTIONS on the instances is served, or refused as a method that is not supported.
    faults: [options-is-404]
  nrf-options-names-the-codings:
    spec: TS 29.510
    clause: 6.1.2.2.3
    level: should
    text: An NRF that takes gzip says so in Accept-Encoding when it answers OPTIONS (TS 29.500 6.9.2.1).
    faults: [no-accept-encoding]
  nrf-answer-has-an-accepted-coding:
    clause: 6.9.2.2
    level: shall
    text: A result is served in a coding that its requester accepts.
    derived: The clause has Accept-Encoding say which codings the consumer can read. What follows for the answer is in RFC 9110, 12.5.3.
    faults: [labels-answers-gzip]
  nrf-serves-control-headers:
    clause: 6.8.2
    level: shall
    text: A request with a message priority, an overload report (6.4.3) or a load report (6.3.3) is served.
    derived: Every server must support the priority header. The reports are sent whether or not their receiver supports them, so we infer that they are no error.
    faults: [refuses-control-headers]
  nrf-sends-peer-info:
    clause: 6.13.1
    level: may
    capability: server-peer-info
    text: The NRF supports NF-Peer-Info.
    faults: [no-peer-info]
