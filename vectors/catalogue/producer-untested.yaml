# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: producer
requirements:
  missing-claim-is-named:
    clause: 6.7.3
    level: may
    text: A 401 for a token that lacks a claim has the cause ACCESS_TOKEN_CLAIM_MISSING, and names the claim.
    notYetTested: true
  tokenless-policy-is-local:
    clause: 6.7.3
    level: shall
    text: Local configuration decides whether a request without a token is served.
    notObservable: The configuration cannot be seen, and either outcome is allowed.
  producer-reaches-its-scp:
    clause: 6.10.2.4
    level: shall
    text: A notification through an SCP has the SCP's authority and prefix in its URI, and uses no CONNECT (6.10.1 to 6.10.2A).
    notYetTested: true
  notification-names-the-consumer-type:
    clause: 6.10.3.2
    level: should
    text: A notification through an SCP gives the consumer's NF type as a discovery factor, and may give more for reselection.
    notYetTested: true
  default-notification-has-its-factors:
    clause: 6.10.3.3
    level: shall
    text: A default notification with delegated discovery uses the pseudo path, and gives its type, class and target NF type.
    notYetTested: true
  chf-names-its-alternate:
    clause: 6.10.3.5
    level: may
    text: A CHF names its primary or secondary partner in a response.
    notYetTested: true
  producer-accepts-another-api-root:
    clause: 6.10.4
    level: shall
    text: As a client, the producer copes with an answer that gives another apiRoot than it addressed.
    notYetTested: true
  default-notification-is-routable:
    clause: 6.10.5.2
    level: shall
    text: A default notification to a discovered endpoint has its callback type and target, and what the SCP needs to reselect.
    notYetTested: true
  default-notification-is-readdressed:
    clause: 6.10.5.2
    level: shall
    text: After reselecting, the producer takes the endpoint from the new consumer's default subscription.
    notYetTested: true
  notification-names-its-version:
    clause: 5.2.3.2.3
    level: should
    text: 3gpp-Sbi-Callback gives a major version above 1.
    notYetTested: true
  notification-repeats-nrf-uri:
    clause: 6.10.7
    level: should
    text: When the SCP is to reselect, a notification passes on the NRF URIs that the consumer gave.
    notYetTested: true
  notification-gives-callback-prefix:
    clause: 6.10.7
    level: should
    text: Without binding, a notification gives the callback's prefix in Request-Info.
    notYetTested: true
  producer-heeds-no-retry:
    clause: 6.10.8.1
    level: should
    text: A notification whose error says no-retry is tried nowhere else.
    notYetTested: true
  producer-tells-who-failed:
    clause: 6.10.8.2
    level: shall
    text: The producer reads Server and Via to tell who made an error (6.10.8.3).
    notObservable: What it concludes stays inside the producer.
  redirect-names-its-target:
    clause: 6.10.9.1
    level: shall
    text: A redirect to another instance is a 307 or 308 with that instance's URI in Location.
    notYetTested: true
  redirect-names-its-instance:
    clause: 6.10.9.1
    level: should
    text: A redirect to another NF instance gives its id in Target-Nf-Id.
    notYetTested: true
  producer-follows-redirects:
    clause: 6.10.9.1
    level: should
    text: A redirected notification goes to the new consumer, or through the SCP that targetScp names.
    notYetTested: true
  producer-limits-hops:
    clause: 6.10.10.2
    level: shall
    text: Where depth control is on, a notification says how many SCPs it may cross.
    notYetTested: true
  producer-clock-is-synchronized:
    clause: 6.11.2.1
    level: shall
    text: A server that looks for late requests keeps its clock by NTP.
    notObservable: How a clock is set does not show on the interface.
  late-request-is-noticed:
    clause: 6.11.2.2
    level: should
    text: The server checks whether the client has already given up, and may then answer 504 TIMED_OUT_REQUEST or nothing.
    notYetTested: true
  late-request-is-undone:
    clause: 6.11.2.2
    level: should
    text: After dropping a late request, the server releases what it created upstream for it.
    notYetTested: true
  old-consumer-binding-is-deleted:
    clause: 6.12.1
    level: shall
    text: When the consumer of a context changes, the old consumer's binding is dropped.
    notYetTested: true
  notification-tries-its-uri-first:
    clause: 6.12.1
    level: shall
    text: A notification goes to the callback URI or within the bound entity, and to that entity when the URI is unreachable.
    notYetTested: true
  producer-reselects-in-order:
    clause: 6.12.1
    level: should
    text: When the bound entity is down, the producer tries the indication's other entities in the clause's order.
    notYetTested: true
  binding-names-all-who-can-serve:
    clause: 6.12.1
    level: shall
    text: An indication covers every instance that shares the context, and is not sent for a context that only one instance can serve.
    notObservable: Which instances share a context is known only to the vendor.
  binding-names-the-service-set:
    clause: 6.12.1
    level: shall
    text: A producer with several sets of service instances names the service set in its indications.
    notYetTested: true
  producer-marks-group-binding:
    clause: 6.12.1
    level: shall
    text: An indication for several contexts says group=true, and a consumer's group update applies to all that it selects.
    notYetTested: true
  default-notification-is-bound:
    clause: 6.12.4
    level: shall
    text: A default notification carries the binding from the consumer's profile as Routing-Binding.
    notYetTested: true
  notification-finds-another-endpoint:
    clause: 6.12.4
    level: shall
    text: When the endpoint is unreachable, the producer derives another from the binding, and keeps using it.
    notYetTested: true
  one-binding-for-resource-and-subscription:
    clause: 6.12.4
    level: shall
    text: A resource and the subscription created with it are bound to the same producers.
    notObservable: The suite sees one instance, not where the others keep their state.
  intermediate-scopes-its-bindings:
    clause: 6.12.4
    level: shall
    text: An NF that subscribes for another marks its own indication subscription-events, and passes the other's on for callbacks.
    notYetTested: true
  producer-correlation-follows-policy:
    clause: 6.13.2.1
    level: should
    changeRequest: true
    text: The choice of identifier respects the interface's security rules and the operator's policy.
    notObservable: The policy is not known to the suite.
  response-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: A response has NF-Peer-Info, with the request's source and destination swapped and corrected.
    notYetTested: true
  notification-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: A notification names its source and destination in NF-Peer-Info.
    notYetTested: true
