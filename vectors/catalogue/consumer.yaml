# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: consumer
capabilities:
  delegated-discovery:
    text: Leaves discovery to the SCP.
    probe: consumer.discovery.delegated
  oauth2:
    text: Uses OAuth 2.0 on its requests through an SCP.
    probe: consumer.tokens.in-use
  other-access-scopes:
    text: Asks for more scopes in 3gpp-Sbi-Other-Access-Scopes.
    restsOn: [oauth2, delegated-discovery]
    probe: consumer.tokens.other-scopes
  binding:
    text: Sends a resource's binding back on later requests.
    probe: consumer.binding.in-use
  group-binding:
    text: Applies one binding update to a group of contexts.
    restsOn: [binding]
    probe: consumer.binding.group-in-use
  correlation:
    text: Sends the correlation header.
    probe: consumer.correlation.in-use
  member-service:
    text: Takes part in group binding with scope=member-service.
    restsOn: [binding]
    source: proposal
requirements:
  consumer-delegates-discovery:
    clause: 6.10.3.1
    level: may
    capability: delegated-discovery
    text: The consumer is set up to leave discovery and selection to the SCP.
    faults: [selects-by-itself]
  mandatory-factors-are-sent:
    clause: 5.2.3.2.7
    level: shall
    text: A request that leaves discovery to the SCP gives the target's and the requester's NF type as discovery headers (6.10.3.2).
    faults: [no-requester-nf-type]
  service-factor-is-sent:
    clause: 6.10.3.2
    level: should
    text: A request gives its service as a discovery header.
    faults: [no-service-names]
  own-service-is-named-first:
    clause: 6.10.3.2
    level: shall
    text: Of the services named, the first is that of the request.
    faults: [own-service-second]
  user-agent-is-sent:
    clause: 5.2.2.2
    level: shall
    text: A request for which the SCP selects the target has a User-Agent.
    faults: [no-user-agent]
  request-is-no-callback:
    clause: 6.10.7
    level: shall
    text: An ordinary request has no 3gpp-Sbi-Callback, since that header makes the SCP treat it as a notification.
    derived: The clause demands the header on notifications, and has the SCP know them by it. It does not forbid it elsewhere in so many words.
    faults: [callback-on-requests]
  resource-request-names-its-api-root:
    clause: 6.10.2.5
    level: shall
    text: A request on a created resource has the apiRoot of its Location in Target-apiRoot.
    faults: [no-target-api-root, api-root-loses-its-prefix]
  request-has-its-path:
    clause: "6.1.4"
    level: shall
    text: A request has the path of its operation or of the Location. The producer's prefix is part of it, except towards an SCP (6.10.2.4).
    faults: [makes-up-subscription-id, ignores-api-prefix]
  moved-resource-is-followed:
    clause: 6.10.4
    level: should
    text: After a response with Target-apiRoot, later requests on the resource name that apiRoot.
    derived: The clause demands that a client process a changed apiRoot. Only its NOTE 3 says that the stored URI is updated.
    faults: [ignores-new-api-root]
  resource-request-has-factors:
    clause: 6.10.3.2
    level: should
    text: With delegated discovery, a request on an existing resource gives the target's type and service too.
    faults: [no-service-name-on-resources]
  factors-are-true:
    clause: 6.10.3.2
    level: shall
    text: The discovery headers name the producer's type, the consumer's own type and instance, and the request's UE.
    derived: The clause demands the factors that the SCP needs. We infer that they must be those of this request.
    faults: [requester-type-is-the-targets]
  user-agent-names-the-consumer:
    clause: 5.2.2.2
    level: should
    text: Every request has a User-Agent that starts with the consumer's NF type.
    faults: [user-agent-is-a-product]
  callback-is-a-whole-uri:
    clause: 6.2.1
    level: shall
    text: A subscription's callback is a URI with an authority.
    derived: The clause has notifications delivered to the callback URI's authority. We infer that it must have one.
    faults: [callback-is-a-path]
  consumer-uses-oauth2:
    clause: 6.7.3
    level: may
    capability: oauth2
    text: The consumer is set up to use OAuth 2.0 for its requests.
    faults: [no-access-scope]
  access-scope-is-sent:
    clause: 6.10.11.2.1
    level: shall
    changeRequest: true
    text: A request has its operation's scopes in Access-Scope when it has no token, a service-level one, or one that reselection would void.
    faults: [service-scope-only, no-access-scope-with-token, repeat-loses-access-scope]
  access-scope-is-its-own:
    clause: 5.2.3.2.16
    level: shall
    text: Access-Scope holds no scope of another service than the request's.
    faults: [access-scope-names-two-services]
  token-factors-are-sent:
    clause: 6.10.11.2.1
    level: shall
    changeRequest: true
    text: Such a request also gives the consumer's instance id, in a discovery header or an assertion. The SCP needs it for the token request (6.10.11.2.2).
    derived: The clause demands the necessary factors without listing them. The instance id is the example of missing information in 6.10.11.2.2.
    faults: [no-requester-instance]
  returned-token-is-reused:
    clause: 6.10.11.2.1
    level: should
    changeRequest: true
    text: A returned token is kept, and sent with later requests for which it is valid.
    faults:
      [
        never-reuses-tokens,
        any-403-drops-token,
        keeps-one-token,
        ignores-token-on-repeat,
        token-from-usual-answers-only,
        reads-first-of-a-list,
      ]
  token-from-403-is-reused:
    clause: 6.10.11.2.2A
    level: should
    changeRequest: true
    text: A token that comes with the SCP's 403 is kept and used too.
    faults: [ignores-token-on-403]
  invalid-token-is-not-reused:
    clause: 6.10.11.2.1
    level: should
    changeRequest: true
    text: A returned token is sent only while its service, audience, NF set, PLMN and expiry fit the request.
    faults: [cache-by-scope-alone, cache-ignores-set, cache-ignores-plmn, cache-ignores-scope, cache-ignores-expiry]
  token-fits-the-slice:
    clause: 6.10.11.2.1
    level: should
    changeRequest: true
    text: A token that names slices or slice instances is reused only for a producer that has them.
    faults: [cache-ignores-slice, cache-ignores-nsi]
  consumer-sends-its-assertion:
    clause: 5.2.3.2.11
    level: shall
    changeRequest: true
    text: An assertion, which is optional (6.10.11.2.1), names the consumer, has not expired, and is for the producer's type and for the NRF that is to issue a token.
    derived: The clause defines the claims. The audience is from TS 33.501 13.4.1.3.2, which 6.10.11.2.1 applies. We infer that an expired assertion may not be sent.
    faults: [assertion-for-another-type, assertion-of-another]
  full-match-is-preferred:
    clause: 6.10.11.2.1
    level: should
    changeRequest: true
    text: A token with all the request's scopes goes before one with the service-level scope only (NOTE 1).
    faults: [takes-oldest-token]
  challenged-token-is-dropped:
    clause: 6.10.11.2.3
    level: shall
    text: A token that met a Bearer challenge is deleted, and never sent again (6.7.3).
    faults: [keeps-challenged-token, repeats-with-challenged-token, drops-token-for-one-service]
  consumer-asks-other-scopes:
    clause: 6.10.11.2.1
    level: may
    capability: other-access-scopes
    changeRequest: true
    text: A request asks for scopes that later requests will need.
    faults: [no-other-scopes]
  other-scopes-come-with-access-scope:
    clause: 6.10.11.2.1
    level: should
    changeRequest: true
    text: Other-Access-Scopes is sent only in a request that has Access-Scope.
    faults: [other-scopes-always]
  other-scopes-are-the-producers:
    clause: 5.2.3.3.14
    level: shall
    changeRequest: true
    text: Other-Access-Scopes names no service of another NF type than the producer's.
    faults: [other-scopes-of-another-nf]
  tokenless-notification-is-accepted:
    clause: 6.7.3
    level: shall
    text: A notification is not refused for lack of a token, since notifications use none.
    derived: The clause states that notifications use no token. We infer that a receiver may not demand one.
    faults: [notification-needs-token]
  notification-media-type-gets-415:
    clause: 5.2.7.2
    level: shall
    text: A notification in an unsupported format gets 415.
    faults: [media-type-is-400]
  consumer-uses-binding:
    clause: 6.12.1
    level: may
    capability: binding
    text: The consumer supports binding.
    faults: [no-routing-binding]
  resource-binding-comes-back:
    clause: 6.12.2
    level: shall
    changeRequest: true
    text: A response's indication is kept, and returns as Routing-Binding on later requests for that resource.
    faults:
      [
        routing-binding-loses-its-set,
        routing-binding-keeps-all,
        repeat-loses-binding,
        delete-loses-binding,
        one-binding-per-ue,
        retry-loses-its-context,
      ]
  routing-binding-is-its-own:
    clause: 6.12.2
    level: shall
    text: Routing-Binding holds the current binding of the request's own resource, and never that of another.
    derived: The clause has an indication sent back on requests for its resource. We infer that it may not direct others.
    faults: [latest-binding-on-any-request]
  resource-binding-is-replaced:
    clause: 6.12.1
    level: shall
    text: A new indication in a response or a notification takes the place of the stored one (6.12.4).
    derived: The clause lets a binding be updated, and has the receiver store indications. We infer that the new one replaces the old.
    faults: [ignores-binding-update, binds-the-latest-call]
  resource-binding-is-kept:
    clause: 6.12.1
    level: shall
    text: A message without an indication leaves the stored one in force.
    faults: [absence-clears-binding]
  consumer-uses-group-binding:
    clause: 6.12.1
    level: may
    capability: group-binding
    text: The consumer supports indications that stand for several contexts.
    faults: [ignores-groups]
  group-update-selects-its-contexts:
    clause: 6.12.1
    level: shall
    text: A group update rebinds the contexts that its selector names, and no others (5.2.3.2.6).
    derived: The clause describes how an update addresses a group's contexts. It has no shall on the receiver.
    faults: [group-update-hits-all, routing-binding-loses-its-set, groups-by-id-only, keeps-old-group-id]
  producer-member-binding-comes-back:
    clause: 6.12.x
    source: proposal
    level: shall
    changeRequest: true
    text: An indication for a producer's member is kept, and returns as Routing-Binding on later requests.
    faults: [ignores-members, routing-binding-loses-its-set, routing-binding-keeps-all]
  consumer-members-share-the-set:
    clause: 6.12.x
    source: proposal
    level: shall
    changeRequest: true
    text: An indication with scope=member-service names a member of the consumer's own NF set or service set.
    derived: The proposal defines the scope as that of members of the same set. It has no shall on the sender.
    faults: [member-of-another-set]
  consumer-sends-correlation:
    clause: 6.13.2.2
    level: may
    capability: correlation
    changeRequest: true
    text: A request names its UE in the correlation header.
    faults: [no-correlation]
  correlation-names-its-ue:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: The header names the UE that the request is about, and no other.
    derived: The clause lets a client send the identity that is related to the request. We infer that it should send no other.
    faults: [repeat-names-the-latest-ue]
  correlation-holds-the-supi:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: The header has the SUPI when the consumer knows it.
    faults: [correlates-by-gpsi]
  notification-answer-names-its-ue:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: If the answer to a notification has the header, it names that notification's UE. An error has no identifier that the notification lacked.
    derived: The clause lets a server echo the identity that it received. We infer that it should give no other.
    faults: [answer-names-the-latest-ue]
