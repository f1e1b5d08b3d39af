# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: consumer
requirements:
  consumer-supports-oauth2:
    clause: 6.7.3
    level: shall
    text: Every consumer is able to use OAuth 2.0 with client credentials.
    notObservable: A consumer that is set up without it looks the same as one that lacks it.
  consumer-reaches-its-scp:
    clause: 6.10.2.4
    level: shall
    text: A request through an SCP has the SCP's authority in its URI, and its prefix where it has one, and uses no CONNECT (6.10.1 to 6.10.2A).
    notYetTested: true
  cacheable-request-has-a-key:
    clause: 6.10.2.4
    level: should
    text: A request whose answer may be cached has a ck parameter.
    notYetTested: true
  cache-key-follows-the-target:
    clause: 6.10.2.6
    level: shall
    text: One apiRoot always gives the same ck, and ck is sent only to an SCP.
    notYetTested: true
  reselection-factors-are-sent:
    clause: 6.10.3.2
    level: shall
    text: A request on an existing resource has discovery headers when it has no Routing-Binding and the SCP is to reselect.
    notYetTested: true
  preferred-version-is-that-of-the-uri:
    clause: 6.10.3.2
    level: shall
    text: A preferred API version has the major version of the request's URI.
    notYetTested: true
  consumer-names-its-nrf:
    clause: 6.10.3.2
    level: may
    text: A request says in Nrf-Uri which NRF the SCP is to ask.
    notYetTested: true
  consumer-accepts-another-api-root:
    clause: 6.10.4
    level: shall
    text: The consumer copes with a resource that moves to another apiRoot than it addressed.
    notYetTested: true
  own-selection-is-conveyed:
    clause: 6.10.5.1
    level: shall
    text: A consumer that selected an instance or a set itself names it in Target-apiRoot or in a discovery header.
    notYetTested: true
  selected-set-comes-with-factors:
    clause: 6.10.5.1
    level: should
    text: A request that names only a set also gives the target's type, the service and the slice.
    notYetTested: true
  required-features-are-sent:
    clause: 6.10.6
    level: shall
    text: A request that creates a resource names the features that it depends on as a discovery header.
    notObservable: Only the consumer knows which features it depends on.
  consumer-heeds-no-retry:
    clause: 6.10.8.1
    level: should
    text: A request whose error says no-retry is tried nowhere else.
    notYetTested: true
  consumer-tells-who-failed:
    clause: 6.10.8.2
    level: shall
    text: The consumer reads Server, Via and Response-Info to tell who made an error, and whether it was retried (6.10.8.1, 6.10.8.3).
    notObservable: What it concludes stays inside the consumer.
  consumer-follows-redirects:
    clause: 6.10.9.1
    level: should
    text: A redirected request goes to the new producer, or through the new SCP.
    notYetTested: true
  scp-redirect-ignores-location:
    clause: 6.10.9.1
    level: shall
    text: On SCP_REDIRECTION the consumer uses targetScp, and not Location.
    notYetTested: true
  consumer-limits-hops:
    clause: 6.10.10.2
    level: shall
    text: Where depth control is on, a request says how many SCPs it may cross.
    notYetTested: true
  consumer-heeds-the-challenge:
    clause: 6.10.11.2.3
    level: should
    text: A new token is requested with the scopes or claims that the challenge asked for.
    notYetTested: true
  own-token-survives-reselection:
    clause: 6.10.11.3
    level: shall
    text: Without delegated discovery, a request that the SCP may reselect for has a token for the whole set.
    notYetTested: true
  consumer-clock-is-synchronized:
    clause: 6.11.2.1
    level: shall
    text: A client that stamps its requests keeps its clock by NTP.
    notObservable: How a clock is set does not show on the interface.
  request-says-when-it-times-out:
    clause: 6.11.2.2
    level: may
    text: A request says when it was sent, and how long the client waits.
    notYetTested: true
  old-producer-binding-is-deleted:
    clause: 6.12.1
    level: shall
    text: When the producer of a context changes, the old producer's binding is dropped (also 6.12.4).
    notYetTested: true
  request-tries-its-uri-first:
    clause: 6.12.1
    level: shall
    text: A request goes to the resource's URI or within the bound entity, and to that entity when the URI is unreachable.
    notYetTested: true
  consumer-reselects-in-order:
    clause: 6.12.1
    level: should
    text: When the bound entity is down, the consumer tries the indication's other entities in the clause's order.
    notYetTested: true
  unbound-resource-stays-put:
    clause: 6.12.1
    level: shall
    text: A resource without an indication is taken to live in one service instance, unless its producer is part of a set.
    notYetTested: true
  consumer-announces-binding:
    clause: 6.12.4
    level: may
    text: A subscription, a callback resource or a request announces the consumer's own binding (6.12.3, 6.12.5).
    notYetTested: true
  subscription-events-are-scoped:
    clause: 6.12.4
    level: shall
    text: An indication for notifications about the subscription itself says scope=subscription-events.
    notYetTested: true
  default-binding-is-kept-current:
    clause: 6.12.4
    level: shall
    text: The binding of a default subscription is updated in the consumer's profile when it changes.
    notYetTested: true
  consumer-correlation-follows-policy:
    clause: 6.13.2.1
    level: should
    changeRequest: true
    text: The choice of identifier respects the interface's security rules and the operator's policy.
    notObservable: The policy is not known to the suite.
  correlation-without-supi-is-apt:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: Without a SUPI, the header has the known identity that suits the message best.
    notObservable: Which identities the consumer knows, and which suits best, is its own judgement.
  request-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: A request names its source and destination in NF-Peer-Info.
    notYetTested: true
