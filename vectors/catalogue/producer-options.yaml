# yaml-language-server: $schema=../schemas/catalogue.json
# Queries, codings, features, redirects, late requests, and what else a producer says in its answers.
formatVersion: 1
role: producer
capabilities:
  late-requests:
    text: Rejects a request whose sender has given up.
    probe: producer.late.detected
  server-peer-info:
    text: Answers with 3gpp-Sbi-NF-Peer-Info.
    probe: producer.options.peer-info-answered
  chf-partner:
    text: As a CHF, names its partner.
    probe: producer.options.alternate-chf
  service-sets:
    text: Has several sets of service instances.
    restsOn: [binding-indication]
requirements:
  unknown-query-is-ignored-or-400:
    clause: 5.2.9
    level: shall
    text: A GET with a query parameter that the producer does not know is served, or refused as a POST would be.
    faults: [unknown-query-is-404]
  unknown-query-gets-400:
    clause: 5.2.9
    level: shall
    text: Any other request with such a parameter gets 400 INVALID_QUERY_PARAM, and invalidParams names it.
    faults: [ignores-unknown-query]
  options-names-the-codings:
    clause: 6.9.2.1
    level: shall
    text: A 200 to OPTIONS has Accept-Encoding, where the resource takes gzip.
    faults: [options-without-codings]
  answer-has-an-accepted-coding:
    clause: 6.9.2.2
    level: should
    text: An answer is not in gzip where the request rules that out.
    derived: The clause leaves this to RFC 9110 12.5.3.
    faults: [always-compresses]
  features-are-negotiated:
    clause: 6.6.2
    level: shall
    text: The supportedFeatures of a created resource are those that both sides support.
    faults: [lists-all-its-features]
  producer-rejects-late-requests:
    clause: 6.11.2.2
    level: may
    capability: late-requests
    text: A request whose sender has given up gets 504 TIMED_OUT_REQUEST.
    faults: [serves-late-requests]
  late-request-is-noticed:
    clause: 6.11.2.2
    level: should
    text: A producer that looks for late requests does so on every operation.
    faults: [late-reads-only]
  timely-request-is-served:
    clause: 6.11.2.2
    level: shall
    text: A request whose sender still waits is not taken for a late one.
    derived: The clause allows the rejection only of a request that is known to have timed out.
    faults: [every-stamped-request-is-late]
  producer-answers-with-peer-info:
    clause: 6.13.3.1
    level: may
    capability: server-peer-info
    text: The producer takes part in correlation by NF-Peer-Info, as a server.
    faults: [no-peer-info]
  response-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: A response has NF-Peer-Info, with the request's source and destination swapped and corrected.
    faults: [mirrors-peer-info]
  chf-names-its-alternate:
    clause: 6.10.3.5
    level: may
    capability: chf-partner
    text: A CHF names its primary or secondary partner in a response.
    faults: [no-alternate-chf]
  redirect-names-its-target:
    clause: 6.10.9.1
    level: shall
    text: A redirect to another instance is a 307 or 308 with that instance's URI in Location.
    faults: [redirects-with-302, redirect-is-relative]
  redirect-names-its-instance:
    clause: 6.10.9.1
    level: should
    text: A redirect to another NF instance gives its id in Target-Nf-Id.
    faults: [no-target-nf-id]
  binding-names-the-service-set:
    clause: 6.12.1
    level: shall
    text: A producer with several sets of service instances names the service set in its indications.
    faults: [no-service-set]
  producer-registers-load-control:
    clause: 6.3.3.5.1
    level: shall
    text: A producer that reports its load in 3gpp-Sbi-Lci says in its profile that it supports LC-H.
    faults: [hides-load-control]
