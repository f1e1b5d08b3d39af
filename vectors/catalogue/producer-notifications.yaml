# yaml-language-server: $schema=../schemas/catalogue.json
# The requests that a producer sends: notifications, and subscriptions on behalf of its consumer.
formatVersion: 1
role: producer
capabilities:
  callback-groups:
    text: Applies one binding update to a group of subscriptions.
    restsOn: [binding]
    probe: producer.groups.detected
  consumer-info:
    text: Passes 3gpp-Sbi-Consumer-Info on when it subscribes on behalf of its consumer.
    probe: producer.upstream.consumer-info
requirements:
  notification-names-the-consumer-type:
    clause: 6.10.3.2
    level: should
    text: A notification through an SCP gives the consumer's NF type as a discovery factor, and may give more for reselection.
    faults: [no-consumer-type]
  default-notification-has-its-factors:
    clause: 6.10.3.3
    level: shall
    text: A default notification with delegated discovery uses the pseudo path, and gives its type, class and target NF type.
    faults: [no-consumer-type]
  default-notification-is-routable:
    clause: 6.10.5.2
    level: shall
    text: A default notification to a discovered endpoint has its callback type and its target.
    faults: [default-is-unmarked]
  default-notification-is-readdressed:
    clause: 6.10.5.2
    level: shall
    text: After reselecting, the producer takes the endpoint from the new consumer's default subscription.
    faults: [default-keeps-its-path]
  default-notification-is-bound:
    clause: 6.12.4
    level: shall
    text: A default notification carries the binding from the consumer's profile as Routing-Binding.
    faults: [default-is-unbound]
  notification-names-its-version:
    clause: 5.2.3.2.3
    level: should
    text: 3gpp-Sbi-Callback gives a major version above 1.
    faults: [no-callback-version]
  notification-repeats-nrf-uri:
    clause: 6.10.7
    level: should
    text: When the SCP is to reselect, a notification passes on the NRF URIs that the consumer gave.
    faults: [forgets-nrf-uri]
  notification-gives-callback-prefix:
    clause: 6.10.7
    level: should
    text: Without binding, a notification gives the callback's prefix in Request-Info.
    faults: [no-callback-prefix]
  notification-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: A notification names its source and destination in NF-Peer-Info.
    faults: [peer-info-is-swapped]
  old-consumer-binding-is-deleted:
    clause: 6.12.1
    level: shall
    text: When the consumer of a context changes, the old consumer's binding is dropped.
    faults: [keeps-old-consumers-binding]
  notification-tries-its-uri-first:
    clause: 6.12.1
    level: shall
    text: A notification goes to the callback URI or within the bound entity, while these can be reached.
    faults: [starts-with-the-set]
  notification-finds-another-endpoint:
    clause: 6.12.4
    level: shall
    text: When the endpoint is unreachable, the producer derives another from the binding, and keeps using it.
    faults: [forgets-reselection]
  producer-uses-group-binding:
    clause: 6.12.1
    level: may
    capability: callback-groups
    text: The producer supports one indication for several subscriptions.
    faults: [ignores-groups]
  producer-marks-group-binding:
    clause: 6.12.1
    level: shall
    text: A consumer's update with group=true applies to the subscriptions that it selects, and to no other.
    faults: [group-update-hits-all, groups-by-id-only, keeps-old-group-id]
  notification-ignores-redirect-location:
    clause: 6.10.9.1
    level: shall
    text: On SCP_REDIRECTION the producer uses targetScp, and not Location.
    faults: [scp-redirect-by-location]
  unknown-subscription-is-ended:
    clause: 6.2.3
    level: should
    text: A subscription ends when its notification gets 404 SUBSCRIPTION_NOT_FOUND or 400 RESOURCE_CONTEXT_NOT_FOUND.
    faults: [keeps-dead-subscription]
  any-consumer-of-the-set-may-update:
    clause: 6.5.3.2
    level: shall
    text: A subscription can be updated by any consumer of the subscriber's NF set.
    faults: [knows-only-its-subscriber]
  consumer-overload-spares-services:
    clause: 6.4.1
    level: shall
    text: A consumer's overload report holds back notifications, and no request to that NF's own services.
    faults: [throttles-service-requests]
  consumer-load-is-no-overload:
    clause: 6.3.1
    level: should
    text: A high load report does not make the producer hold back notifications.
    derived: The clause says that load control triggers no overload mitigation. It uses no "shall".
    faults: [high-load-throttles]
  intermediate-scopes-its-bindings:
    clause: 6.12.4
    level: shall
    text: An NF that subscribes for another marks its own indication subscription-events, and passes the other's on for callbacks.
    faults: [own-binding-unscoped]
  consumer-info-goes-upstream:
    clause: 6.2.2
    level: may
    capability: consumer-info
    text: An intermediate NF that supports Consumer-Info passes its consumer's on.
    faults: [drops-consumer-info]
  upstream-overload-gets-502:
    clause: 6.4.2.1
    level: shall
    text: A request that fails because the next NF answered 503 or 429 gets 502 INBOUND_SERVER_ERROR.
    faults: [relays-upstream-overload]
  late-request-is-undone:
    clause: 6.11.2.2
    level: should
    text: After dropping a late request, the server releases what it created upstream for it.
    faults: [keeps-upstream-resource]
