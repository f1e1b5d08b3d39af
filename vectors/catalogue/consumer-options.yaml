# yaml-language-server: $schema=../schemas/catalogue.json
# A consumer's own selection, its changes of producer, and its optional headers.
formatVersion: 1
role: consumer
capabilities:
  nrf-uri:
    text: Tells the SCP which NRF to ask.
    probe: consumer.options.nrf-uri
  deadlines:
    text: Says when it sent a request, and how long it waits.
    probe: consumer.options.deadline
  own-binding:
    text: Announces its own binding.
    probe: consumer.options.own-binding
  delegated-reselection:
    text: Is set up to leave reselection to its SCP.
requirements:
  cacheable-request-has-a-key:
    clause: 6.10.2.4
    level: should
    text: A request whose answer may be cached has a ck parameter.
    faults: [no-cache-key]
  cache-key-follows-the-target:
    clause: 6.10.2.6
    level: shall
    text: One apiRoot always gives the same ck, and ck is sent only to an SCP.
    faults: [cache-key-is-random]
  reselection-factors-are-sent:
    clause: 6.10.3.2
    level: shall
    text: A request on an existing resource has discovery headers when it has no Routing-Binding and the SCP is to reselect.
    faults: [no-factors-on-resources]
  preferred-version-is-that-of-the-uri:
    clause: 6.10.3.2
    level: shall
    text: A preferred API version has the major version of the request's URI.
    faults: [prefers-another-version]
  consumer-names-its-nrf:
    clause: 6.10.3.2
    level: may
    capability: nrf-uri
    text: A request says in Nrf-Uri which NRF the SCP is to ask.
    faults: [no-nrf-uri]
  own-selection-is-conveyed:
    clause: 6.10.5.1
    level: shall
    text: A consumer that selected an instance or a set itself names it in Target-apiRoot or in a discovery header.
    faults: [selection-loses-its-prefix]
  selected-set-comes-with-factors:
    clause: 6.10.5.1
    level: should
    text: A request that names only a set also gives the target's type and the service.
    faults: [set-without-factors]
  scp-redirect-ignores-location:
    clause: 6.10.9.1
    level: shall
    text: On SCP_REDIRECTION the consumer uses targetScp, and not Location.
    faults: [scp-redirect-by-location]
  consumer-heeds-the-challenge:
    clause: 6.10.11.2.3
    level: should
    text: A new token is requested with the scopes or claims that the challenge asked for.
    faults: [ignores-challenge-scope]
  own-token-survives-reselection:
    clause: 6.10.11.3
    level: shall
    text: Without delegated discovery, a request that the SCP may reselect for has a token for the whole set.
    faults: [instance-token-for-a-set]
  request-says-when-it-times-out:
    clause: 6.11.2.2
    level: may
    capability: deadlines
    text: A request says when it was sent, and how long the client waits.
    faults: [no-deadline]
  old-producer-binding-is-deleted:
    clause: 6.12.1
    level: shall
    text: When the producer of a context changes, the old producer's binding is dropped (also 6.12.4).
    faults: [keeps-old-producers-binding]
  request-tries-its-uri-first:
    clause: 6.12.1
    level: shall
    text: A request goes to the resource's URI or within the bound entity, while these can be reached.
    faults: [starts-with-the-set]
  reselected-producer-is-kept:
    clause: 6.5.3.3
    level: shall
    text: After a reselection, later requests on the resource have the new producer's apiRoot.
    faults: [forgets-reselection]
  unbound-resource-stays-put:
    clause: 6.12.1
    level: shall
    text: A resource without an indication is taken to live in one service instance, unless its producer is part of a set.
    faults: [reselects-without-binding]
  consumer-announces-binding:
    clause: 6.12.4
    level: may
    capability: own-binding
    text: A subscription, a callback resource or a request announces the consumer's own binding (6.12.3, 6.12.5).
    faults: [no-binding-indication]
  subscription-events-are-scoped:
    clause: 6.12.4
    level: shall
    text: An indication for notifications about the subscription itself says scope=subscription-events.
    faults: [own-binding-unscoped]
  default-binding-is-kept-current:
    clause: 6.12.4
    level: shall
    text: The binding of a default subscription is updated in the consumer's profile when it changes.
    faults: [keeps-registered-binding]
  request-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: A request names its source and destination in NF-Peer-Info.
    faults: [peer-info-is-swapped]
  any-producer-of-the-set-may-notify:
    clause: 6.5.3.3
    level: shall
    text: A notification is accepted from any producer of the subscription's NF set.
    faults: [knows-only-its-producer]
  consumer-ignores-unknown-members:
    clause: 5.2.7.3
    level: shall
    text: An answer or a notification (5.2.7.2) with a member that the consumer does not know is processed.
    faults: [refuses-unknown-members]
  consumer-waits-after-1xx:
    clause: 5.2.7.3
    level: should
    text: An informational answer is passed over, and the final one is processed.
    faults: [stumbles-over-1xx]
  producer-load-is-no-overload:
    clause: 6.3.1
    level: should
    text: A high load report does not make the consumer hold back requests on a resource.
    derived: The clause says that load control triggers no overload mitigation. It uses no "shall".
    faults: [high-load-throttles]
  request-stays-within-its-binding:
    clause: 6.12.2
    level: shall
    text: A reselection finds a producer that the binding names, and so one that has the resource.
    faults: [reselects-without-binding]
  accepted-coding-is-understood:
    clause: 6.9.2.2
    level: should
    text: An answer in a coding that the request accepted is processed.
    derived: The clause has Accept-Encoding list the codings that the consumer supports.
    faults: [offers-gzip-in-vain]
  unknown-callback-is-refused:
    clause: 5.2.7.2
    level: shall
    text: A request for a resource that does not exist gets 404, or the 400 for an unknown API.
    faults: [unknown-path-is-204]
  consumer-waits-for-retry-after:
    clause: 6.4.2.3
    level: should
    text: After a 429 with Retry-After, that producer gets no request for the resource until the time is over.
    derived: The clause has the header say how long a consumer has to wait. It uses neither "shall" nor "should".
    faults: [ignores-retry-after]
