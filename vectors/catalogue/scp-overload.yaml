# yaml-language-server: $schema=../schemas/catalogue.json
# Load control (6.3), overload control (6.4) and message priority (6.8).
formatVersion: 1
role: scp
capabilities:
  overload-control:
    text: Supports overload control by 3gpp-Sbi-Oci (OLC-H).
    probe: scp.overload.detected
  nf-throttling:
    text: Itself throttles the traffic for an NF that reports overload.
    probe: scp.overload.nf-throttled
  load-control:
    text: Supports load control by 3gpp-Sbi-Lci (LC-H).
    probe: scp.load.detected
requirements:
  nf-overload-reports-cross:
    clause: 6.4.3.1
    level: shall
    text: An overload report about a producer or a consumer is passed on, in requests and in responses of any status.
    faults: [drops-oci, drops-oci-from-errors]
  retry-after-crosses:
    clause: 6.4.2
    level: shall
    text: A 429 or 503 that is passed back keeps its Retry-After.
    derived: The clause has a producer tell the consumer by this header how long to wait. We infer that an HTTP proxy (6.1.1) leaves it in.
    faults: [drops-retry-after]
  supports-overload-control:
    clause: 6.4.3.1
    level: may
    capability: overload-control
    text: The SCP takes part in overload control by header, and so tells another SCP's report from an NF's.
    faults: [no-overload-control]
  proxy-overload-reports-are-removed:
    clause: 6.4.3.1
    level: shall
    text: With OLC-H, an overload report about an SCP or a SEPP is not passed on.
    faults: [forwards-sepp-reports, cleans-responses-only]
  next-hop-is-throttled:
    clause: 6.4.3.5.2
    level: shall
    text: With OLC-H, the SCP sends an overloaded next hop fewer requests, by the percentage that it asks for.
    faults: [next-hop-is-not-throttled, throttles-the-reverse-share]
  throttling-keeps-to-the-scope:
    clause: 6.4.3.5.1
    level: shall
    text: An SCP that obeys an overload report throttles the traffic for all of its scope and no other, and diverts none within it.
    faults: [next-hop-overload-throttles-all, diverts-within-the-scope]
  older-overload-report-is-discarded:
    clause: 6.4.3.4.2
    level: shall
    text: A report that is no newer than the stored one for its scope changes nothing.
    faults: [takes-older-oci]
  newer-overload-report-counts:
    clause: 6.4.3.4.2
    level: shall
    text: A newer report replaces the stored one, so one of 0% ends the throttling (6.4.3.4.3).
    faults: [ignores-end-of-overload]
  overload-report-expires:
    clause: 6.4.3.4.4
    level: shall
    text: Throttling stops when the report's period of validity is over.
    faults: [oci-never-expires]
  overload-report-is-valid-from-receipt:
    clause: 6.4.3.4.4
    level: shall
    text: An SCP that obeys an overload report counts its period of validity from its receipt, not from its timestamp.
    faults: [oci-validity-runs-from-timestamp]
  throttles-for-nfs:
    clause: 6.4.3.5.1
    level: may
    capability: nf-throttling
    text: The SCP itself obeys an NF's overload report. 6.4.3.1 asks that only of the NF at the other end.
    faults: [leaves-throttling-to-consumers]
  own-overload-report-names-the-scp:
    clause: 6.4.3.4.5.4
    level: shall
    text: The SCP adds at most one overload report to a message (6.4.3.4.1), and its scope is SCP-FQDN.
    faults: [reports-overload-twice]
  own-overload-is-reported:
    clause: 6.4.3.2
    level: shall
    text: With OLC-H, an overloaded SCP tells all its peers in good time (6.4.3.3), with a new timestamp for each change and no other (6.4.3.4.2).
    notObservable: When it is overloaded, and what is good time, is for the implementation to say. The suite generates no load.
  own-overload-gets-its-status:
    clause: 5.2.7.4
    level: should
    text: An overloaded SCP rejects with 503 NF_CONGESTION or 429 NF_CONGESTION_RISK, or redirects to a less loaded SCP with 307 (6.4.2.4).
    notObservable: When it is overloaded is for the implementation to say. The suite generates no load.
  nf-load-reports-cross:
    clause: 6.3.3.1
    level: shall
    text: A producer's load report is passed on, in a response and in a notification.
    faults: [drops-lci, keeps-first-lci]
  supports-load-control:
    clause: 6.3.3.1
    level: may
    capability: load-control
    text: The SCP takes part in load control by header, and so tells another SCP's report from an NF's.
    faults: [no-load-control]
  proxy-load-reports-are-removed:
    clause: 6.3.3.1
    level: shall
    text: With LC-H, a load report about an SCP or a SEPP is not passed on from a response or a notification.
    faults: [forwards-sepp-reports, cleans-responses-only]
  high-load-is-no-overload:
    clause: 6.3.1
    level: should
    text: A high load report does not make the SCP reject requests.
    derived: The clause says that load control triggers no overload mitigation. It uses no "shall", and an operator's policy may shed traffic.
    faults: [high-load-throttles]
  own-load-report-names-the-scp:
    clause: 6.3.3.4.4.3
    level: shall
    text: The SCP adds at most one load report to a message (6.3.3.4.1), and its scope is SCP-FQDN.
    faults: [reports-load-as-an-nf]
  next-hops-are-balanced:
    clause: 6.3.3.1
    level: shall
    text: With LC-H, the SCP balances its next hops by their newest load reports (6.3.3.4.2).
    notObservable: The clause sets no measure of balance, so no split of the traffic would be wrong.
  own-load-is-reported:
    clause: 6.3.3.2
    level: shall
    text: An SCP that reports its load tells all its peers in good time, and leaves out small changes (6.3.3.3).
    notObservable: How it computes its load, and when it reports it, is for the implementation to say.
  priority-is-not-removed:
    clause: 6.8.7
    level: should
    text: Message-Priority is passed on, in requests and responses.
    faults: [drops-priority]
  priority-is-not-changed:
    clause: 6.8.7
    level: should
    text: Its value stays as it is, other than in exceptional circumstances.
    faults: [resets-priority]
  throttling-heeds-priority:
    clause: 6.8.7
    level: should
    text: An SCP that throttles sheds the requests of low priority first.
    faults: [throttles-without-priority]
  priority-may-order-the-work:
    clause: 6.8.7
    level: may
    text: The SCP routes, orders and marks messages (6.8.8) by their priority, taking 24 where a request has none (6.8.4).
    notObservable: It is a free choice that shows only under load, or below HTTP.
