# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: producer
capabilities:
  oauth2:
    text: Checks access tokens.
    probe: producer.tokens.in-use
  operation-scopes:
    text: Requires operation-level scopes.
    restsOn: [oauth2]
    probe: producer.tokens.operation-scope-required
  correlation-echo:
    text: Echoes the correlation header.
    probe: producer.correlation.echoed
  own-correlation:
    text: Names the UE on a success although the request did not.
    probe: producer.correlation.added
  binding-indication:
    text: Announces a binding for the resources that it creates.
    probe: producer.binding.announced
  binding:
    text: Sends a subscriber's binding back on notifications.
    probe: producer.binding.in-use
  other-service-binding:
    text: Sends a consumer's binding back on requests to that consumer's services.
    probe: producer.binding.other-service-in-use
  member-service:
    text: Takes part in group binding with scope=member-service.
    restsOn: [other-service-binding]
    source: proposal
requirements:
  producer-uses-oauth2:
    clause: 6.7.3
    level: may
    capability: oauth2
    text: Where the network uses OAuth 2.0, the producer lets tokens decide who is served.
    faults: [no-oauth2]
  missing-token-gets-401:
    clause: 6.7.3
    level: shall
    text: A request refused for lack of a token gets 401 and a Bearer challenge with the API URI as realm and no error.
    faults: [error-without-token, no-challenge, realm-is-a-name, challenge-is-400]
  invalid-token-is-refused:
    clause: 6.7.3
    level: shall
    text: A token that is expired, forged, unreadable or meant for another producer gives no access, even where none is demanded.
    faults: [ignores-expiry, ignores-signature, ignores-audience, unreadable-token-is-accepted, no-oauth2]
  invalid-token-gets-401:
    clause: 6.7.3
    level: shall
    text: Such a token gets 401 and a Bearer challenge with the API URI as realm and the error invalid_token.
    faults: [no-challenge, realm-is-a-name, challenge-is-400]
  set-claim-is-compared-whole:
    clause: 6.7.3
    level: shall
    text: A producer that heeds a token's NF set refuses one for any set but its own.
    derived: The clause has a token validated, and refers to TS 33.501 13.4.1, which has the set compared. TS 29.510 lets a producer ignore the claim, so only one that heeds it is bound.
    faults: [compares-set-name-only]
  expiry-is-checked-each-time:
    clause: 6.7.3
    level: shall
    text: A token gives no access after its expiry, though it did before.
    faults: [remembers-accepted-tokens]
  valid-token-is-accepted:
    clause: 6.7.3
    level: shall
    text: A valid token gives access, whatever came before it, with unknown claims, and with its scheme in either case.
    derived: The clause says which tokens give access. Unknown claims are to be ignored (RFC 7519, 4), and a scheme has no case (RFC 9110, 11.1).
    faults: [refuses-unknown-claims, scheme-is-case-sensitive]
  extra-scopes-are-harmless:
    clause: 6.7.3
    level: shall
    changeRequest: true
    text: A token that has the required scopes gives access, whatever others it has (see 5.2.3.3.14).
    derived: The clause says which scopes give access, and is silent on further ones. Other-Access-Scopes would be useless if they did harm.
    faults: [wants-exact-scope, reads-few-scopes]
  one-listed-match-is-enough:
    clause: 6.7.3
    level: shall
    text: A token gives access if the producer's instance or slice stands anywhere in its list of them.
    derived: The clause has a token validated. TS 29.510 6.3.5.2.4 makes these claims lists of all that the token is for.
    faults: [reads-first-of-a-list]
  refused-request-has-no-effect:
    clause: 6.7.3
    level: shall
    text: A request that is refused for its token leaves the resource as it was, since the token is validated first.
    faults: [acts-though-it-refuses]
  insufficient-token-is-refused:
    clause: 6.7.3
    level: shall
    text: A token without the service-level scope gives no access.
    faults: [ignores-scope, matches-part-of-a-scope, remembers-accepted-tokens, scope-has-no-case]
  insufficient-token-gets-403:
    clause: 6.7.3
    level: shall
    text: A token that lacks a required scope gets 403 and a Bearer challenge with realm, the error insufficient_scope and the scopes needed.
    faults: [challenge-without-scope, no-challenge, realm-is-a-name, challenge-is-400]
  producer-requires-operation-scope:
    clause: 6.7.3
    level: may
    capability: operation-scopes
    text: The producer is set up to require an operation-level scope beside the service's.
    faults: [ignores-operation-scope]
  notification-has-no-token:
    clause: 6.7.3
    level: shall
    text: A notification is sent without an access token.
    derived: The clause states as a fact that notifications use no token. We read that as a prohibition.
    faults: [token-on-notification]
  producer-echoes-correlation:
    clause: 6.13.2.2
    level: may
    capability: correlation-echo
    changeRequest: true
    text: A response echoes the request's correlation header.
    faults: [no-correlation-echo]
  echo-is-the-same:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: An echo names the UE as the request did.
    faults: [echoes-another-ue, echoes-the-uri, echoes-the-latest-request]
  success-may-add-correlation:
    clause: 6.13.2.2
    level: may
    capability: own-correlation
    changeRequest: true
    text: A successful response names the UE although the request did not.
    faults: [adds-no-correlation]
  error-correlation-is-the-same:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: An error has the request's identifier or none, and none if the request had none.
    faults: [error-invents-correlation]
  notification-has-stored-correlation:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: A producer that supports the header keeps each subscription's identifier, and puts it on that subscription's notifications.
    faults: [forgets-correlation, one-correlation-for-all, retry-loses-its-context]
  producer-announces-binding:
    clause: 6.12.2
    level: may
    capability: binding-indication
    text: A response that creates a resource says what the resource is bound to.
    faults: [no-binding-indication]
  announced-binding-is-well-formed:
    clause: 6.12.1
    level: shall
    changeRequest: true
    text: Each announced indication has a binding level and the entities that the level needs (5.2.3.2.6).
    faults: [binding-level-misspelt]
  producer-uses-binding:
    clause: 6.12.4
    level: may
    capability: binding
    text: The producer supports binding for notifications and callbacks.
    faults: [no-routing-binding]
  callback-binding-comes-back:
    clause: 6.12.4
    level: shall
    changeRequest: true
    text: An indication with scope=callback or no scope returns as Routing-Binding on notifications and callbacks (6.12.5).
    faults:
      [
        routing-binding-loses-its-set,
        routing-binding-keeps-scope,
        routing-binding-loses-its-backup,
        reads-one-value,
        retry-loses-its-context,
      ]
  callback-binding-is-replaced:
    clause: 6.12.4
    level: shall
    text: A new indication in an update, or in a notification's response, takes the place of the stored one.
    derived: The clause lets a binding be updated, and has the receiver store indications. We infer that the new one replaces the old.
    faults: [ignores-binding-update]
  callback-binding-is-kept:
    clause: 6.12.1
    level: shall
    text: A message without an indication leaves the stored one in force.
    faults: [absence-clears-binding, any-answer-rebinds]
  producer-uses-other-service-binding:
    clause: 6.12.3
    level: may
    capability: other-service-binding
    text: The producer supports binding for the services that its consumer offers.
    faults: [no-routing-binding-on-requests]
  other-service-binding-comes-back:
    clause: 6.12.3
    level: shall
    changeRequest: true
    text: An indication with scope=other-service returns as Routing-Binding on requests to the consumer's services.
    faults: [ignores-binding-scope, routing-binding-keeps-scope, reads-one-value]
  announced-members-share-the-set:
    clause: 6.12.x
    source: proposal
    level: shall
    changeRequest: true
    text: An indication with scope=member-service names a member of the producer's own NF set or service set.
    derived: The proposal defines the scope as that of members of the same set. It has no shall on the sender.
    faults: [member-of-another-set]
  consumer-member-binding-comes-back:
    clause: 6.12.x
    source: proposal
    level: shall
    changeRequest: true
    text: An indication for a consumer's member is kept, and returns as Routing-Binding on requests to the consumer's services.
    faults: [ignores-members, routing-binding-keeps-scope]
  unknown-resource-gets-404:
    clause: 5.2.7.2
    level: shall
    text: A request for a resource that does not exist gets 404.
    faults: [unknown-resource-is-405]
  unknown-subresource-has-its-cause:
    clause: 5.2.7.2
    level: shall
    text: When the unknown part of the path follows a variable part, the 404 has the cause RESOURCE_URI_STRUCTURE_NOT_FOUND.
    faults: [plain-text-404, errors-without-cause]
  wrong-method-gets-405:
    clause: 5.2.7.2
    level: shall
    text: A method that the API has, but the resource has not, gets 405 with the resource's methods in Allow.
    faults: [wrong-method-is-403, no-allow]
  unknown-method-gets-501:
    clause: 5.2.7.2
    level: shall
    text: A method that no resource of the API has gets 501.
    faults: [wrong-method-is-403]
  unknown-version-is-refused:
    clause: 5.2.7.2
    level: shall
    text: An unsupported API version gets 400 with the cause INVALID_API, or the 404 that NOTE 5 allows.
    faults: [unknown-version-is-500, errors-without-cause]
  unknown-media-type-gets-415:
    clause: 5.2.7.2
    level: shall
    text: Content in an unsupported format gets 415.
    faults: [media-type-is-400]
  malformed-body-is-refused:
    clause: 5.2.7.2
    level: should
    text: A body that breaks its schema is refused as the client's error.
    faults: [broken-json-is-500, accepts-what-it-should-refuse]
  malformed-body-has-its-cause:
    clause: 5.2.7.2
    level: shall
    text: That 400 has a cause that says so, such as INVALID_MSG_FORMAT.
    faults: [errors-without-cause]
  unknown-member-is-harmless:
    clause: 5.2.7.2
    level: shall
    text: A member that the producer does not know does not stop it from serving the request.
    faults: [refuses-unknown-members]
