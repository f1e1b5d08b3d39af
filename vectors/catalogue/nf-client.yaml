# What a producer owes for its notifications, and a consumer for its requests. ROLE stands for each.
formatVersion: 1
role: [producer, consumer]
capabilities:
  client-throttling:
    text: Obeys its peers' overload reports (OLC-H).
    probe: ROLE.overload.detected
  client-reselection:
    text: Without an SCP, itself reselects by the binding when its peer cannot be reached.
    probe: ROLE.reselection.detected
  client-peer-info:
    text: Sends 3gpp-Sbi-NF-Peer-Info on its requests.
    probe: ROLE.options.peer-info
  client-priority:
    text: Sends 3gpp-Sbi-Message-Priority.
    probe: ROLE.options.priority
  client-hop-limit:
    text: Is set up to send 3gpp-Sbi-Max-Forward-Hops.
  no-redundancy:
    text: Supports no-redundancy in an indication, which a peer may send only if it knows that.
requirements:
  ROLE-reaches-its-scp:
    clause: 6.10.2.4
    level: shall
    text: A request through an SCP has the SCP's authority in its URI, and its prefix where it has one, and uses no CONNECT (6.10.1 to 6.10.2A).
    faults: [addresses-the-target]
  ROLE-accepts-another-api-root:
    clause: 6.10.4
    level: shall
    text: As a client, the NF copes with an answer that gives another apiRoot than it addressed.
    faults: [drops-moved-resource]
  ROLE-heeds-no-retry:
    clause: 6.10.8.1
    level: should
    text: A request whose error says no-retry is not tried again.
    faults: [retries-despite-no-retry]
  ROLE-follows-redirects:
    clause: 6.10.9.1
    level: should
    text: A redirected request goes, with its method and body, to the new NF or through the new SCP (5.2.7.3).
    faults: [ignores-redirects, redirect-becomes-get]
  ROLE-detects-redirect-loops:
    clause: 6.4.2.4
    level: shall
    text: A client does not follow redirects without end.
    derived: The clause names no number. We take a hundred redirects in a row for no limit.
    faults: [follows-redirect-circles]
  ROLE-limits-hops:
    clause: 6.10.10.2
    level: shall
    text: Where depth control is on, a request says how many SCPs it may cross.
    faults: [no-hop-limit]
  ROLE-keys-each-request-once:
    clause: 5.2.8
    level: shall
    text: An idempotency key stays the same on a retry, and is used for no other request.
    faults: [one-idempotency-key]
  ROLE-uses-peer-info:
    clause: 6.13.3.1
    level: may
    capability: client-peer-info
    text: The NF takes part in correlation by NF-Peer-Info.
    faults: [no-peer-info]
  ROLE-sets-priority:
    clause: 6.8.5
    level: may
    capability: client-priority
    text: A request says its priority. Without the header it has the default (6.8.4).
    faults: [no-priority]
  ROLE-prioritizes:
    clause: 6.8.4
    level: shall
    text: The NF picks priorities by the clause's rules, orders its work by them, and throttles priority traffic last (6.4.2.1, 6.8.5, 6.8.6).
    notObservable: The values are the operator's, and the order of work shows only under load.
  ROLE-obeys-overload-reports:
    clause: 6.4.3.1
    level: may
    capability: client-throttling
    text: The NF takes part in overload control by header.
    faults: [no-overload-control]
  ROLE-throttles-by-the-metric:
    clause: 6.4.3.5.2
    level: shall
    text: With OLC-H, an overloaded peer gets fewer requests, by the percentage that it asks for.
    faults: [throttles-the-reverse-share]
  ROLE-throttles-the-whole-scope:
    clause: 6.4.3.5.1
    level: shall
    text: With OLC-H, a report about an NF set covers each of its members, and nothing is diverted among them.
    faults: [ignores-set-scope]
  ROLE-throttles-only-the-scope:
    clause: 6.4.3.4.5.1
    level: shall
    text: An overload report holds back no request outside its scope.
    faults: [throttles-beyond-the-scope]
  ROLE-keeps-the-newest-report:
    clause: 6.4.3.4.2
    level: shall
    text: With OLC-H, a report that is no newer than the stored one changes nothing, and a newer one replaces it.
    faults: [takes-older-oci, ignores-end-of-overload]
  ROLE-lets-reports-expire:
    clause: 6.4.3.4.4
    level: shall
    text: Throttling stops when the report's period of validity is over.
    faults: [oci-never-expires]
  ROLE-registers-overload-control:
    clause: 6.4.3.6.1
    level: shall
    text: An NF that supports OLC-H says so in its profile.
    faults: [hides-overload-control]
  ROLE-does-as-it-registered:
    clause: 6.4.3.1
    level: shall
    text: An NF whose profile says that it supports OLC-H obeys overload reports.
    faults: [no-overload-control]
  ROLE-abates-after-rejections:
    clause: 6.4.2.2
    level: shall
    text: After 503 and 429, a client sends less until the share of rejections falls, and diverts where it can (6.4.2.1).
    notObservable: The method, the pace and the amount are for the implementation to say, so no count of requests would be wrong.
  ROLE-reports-its-state:
    clause: 6.4.3.2
    level: shall
    text: An NF with OLC-H or LC-H reports its overload or load in good time, with a new timestamp for each change (6.3.3.2, 6.4.3.3).
    notObservable: When it is overloaded, how it computes its load, and what is good time, is for the implementation to say.
  ROLE-reselects:
    clause: 6.12.1
    level: may
    capability: client-reselection
    text: The NF is set up to reselect by itself. An operator may turn that off.
    faults: [never-reselects]
  ROLE-reselects-in-order:
    clause: 6.12.1
    level: should
    text: When the bound entity is down, the NF tries the indication's other entities in the clause's order.
    faults: [reselects-set-before-backup]
  ROLE-retries-elsewhere:
    clause: 5.2.8
    level: should
    text: If an NF retries a request that met an overloaded server, it turns to another where the binding gives one.
    faults: [retries-the-overloaded]
  ROLE-heeds-every-report:
    clause: 6.4.3.4.1
    level: shall
    text: With OLC-H, each report of a message counts for all that its scope covers, whatever the status.
    faults: [oci-on-success-only]
  ROLE-heeds-no-redundancy:
    clause: 5.2.3.2.6
    level: shall
    text: A request for a context that is bound with no-redundancy has no Routing-Binding.
    faults: [ignores-no-redundancy]
