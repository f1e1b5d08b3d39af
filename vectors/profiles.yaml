formatVersion: 1
profiles:
  model-c:
    text: An SCP that routes to a named target, selects and reselects within a named set, and reports errors as the standard says.
    role: scp
    # 6.10.5.1 and 6.5.3 demand reselection of every SCP, though an operator may turn it off.
    claims: [reselection]
    requires: &routing-duties [reselects-by-discovery-headers, next-hop-gets-the-target]
    cases: &indirect-communication
      - scp.routing
      - scp.selection
      - scp.reselection.detected
      - scp.producer-id
      - scp.resource-uris
      - scp.notifications
      - scp.errors
      - scp.own-errors
      - scp.nrf-failures
      - scp.redirects
      - scp.content
      # To route a message is to pass on its end-to-end headers, these among them.
      - scp.overload.producer-reports
      - scp.overload.consumer-reports
      - scp.load.producer-reports
      - scp.generated.queries
      - scp.generated.overlap
      - scp.messages.wire
      - scp.messages.headers
      - scp.messages.errors
      - scp.messages.via
      - scp.messages.nrf-requests
      - scp.messages.registration
      - scp.messages.openapi
      - scp.messages.requests
      - scp.messages.answers
      - scp.messages.selection
      - scp.messages.causes
      - scp.messages.overload
  model-d:
    text: An SCP of model C that also discovers producers and default subscriptions for its consumers.
    role: scp
    claims: [delegated-discovery, reselection]
    requires: *routing-duties
    cases: *indirect-communication
  delegated-authorization:
    text: An SCP that obtains tokens for consumers, uses those that they present, and handles partial grants, denials and challenges.
    role: scp
    claims: [delegated-authorization]
    requires: &token-shoulds
      - token-request-has-required-scopes
      - presented-token-is-reused
      - sufficient-token-is-reused
      - unrequired-scope-is-harmless
      - refusal-has-the-nrf-error
      - tokenless-challenge-gets-a-token
    cases: &tokens
      - scp.tokens
      - scp.token-cache
      - scp.partial-grants
      - scp.denial
      - scp.challenge
      - scp.generated.scopes
      - scp.generated.token-sequences
      - scp.generated.overlapping-tokens
      - scp.messages.wire
      - scp.messages.headers
      - scp.messages.errors
      - scp.messages.via
      - scp.messages.nrf-requests
      - scp.messages.registration
      - scp.messages.openapi
      - scp.messages.tokens
      - scp.messages.grants
  other-access-scopes:
    text: An SCP with delegated authorization that also asks for the scopes of 3gpp-Sbi-Other-Access-Scopes.
    role: scp
    claims: [delegated-authorization, other-access-scopes]
    requires: *token-shoulds
    cases: *tokens
  binding:
    text: An SCP that carries binding indications, routes by them, and reselects within them in the standard's order.
    role: scp
    claims: [reselection]
    requires:
      - binding-crosses-in-requests
      - binding-crosses-in-responses
      - reselection-follows-the-order
      - reselects-within-the-backup-amfs-service-set
      - consumer-is-reselected
      - next-hop-gets-the-routing-binding
    cases:
      - scp.binding
      - scp.reselection
      - scp.generated.binding-lists
      - scp.generated.members-down
      - scp.messages.wire
      - scp.messages.headers
      - scp.messages.errors
      - scp.messages.via
      - scp.messages.nrf-requests
      - scp.messages.registration
      - scp.messages.openapi
      - scp.messages.binding
  correlation:
    text: An SCP that carries the correlation header everywhere, and puts no other identifier on its own errors.
    role: scp
    claims: []
    requires:
      - correlation-crosses-in-requests
      - correlation-crosses-in-responses
      - correlation-is-copied-to-discovery
      - correlation-is-copied-on-reselection
      - own-error-correlation-is-the-same
      - correlation-is-not-carried-over
      - header-repeated-identifier
    cases: [scp.correlation, scp.generated.correlation, scp.messages.headers, scp.messages.correlation]
  overload-control:
    text: An SCP that passes on what NFs say of their load, overload and priority, and obeys the overload reports of a next hop.
    role: scp
    claims: [overload-control]
    requires: [priority-is-not-removed, retry-after-crosses]
    cases:
      - scp.overload
      - scp.load
      - scp.priority
      - scp.messages.wire
      - scp.messages.headers
      - scp.messages.errors
      - scp.messages.overload
      - scp.messages.own-reports
  producer:
    text: A producer that checks tokens, and meets every built-in requirement of its role that applies to it.
    role: producer
    # 6.7.3 demands support of OAuth 2.0 of every NF, though an operator may turn it off.
    claims: [oauth2]
    requires: [producer-finishes-after-goaway, producer-retries-unprocessed, producer-follows-redirects]
    cases: [producer]
  consumer:
    text: A consumer that meets every built-in requirement of its role that applies to it.
    role: consumer
    claims: []
    requires: [consumer-finishes-after-goaway, consumer-retries-unprocessed, consumer-follows-redirects]
    cases: [consumer]
  nrf:
    text: An NRF that issues tokens, and meets every built-in requirement of its role that applies to it.
    role: nrf
    claims: [oauth2]
    cases: [nrf]
  nf-overload-control:
    text: A producer or a consumer that obeys its peers' overload reports, and takes no load report for one.
    claims: [client-throttling]
    requires: [consumer-load-is-no-overload, producer-load-is-no-overload]
    cases: [producer.overload, consumer.overload]
  scas:
    text: The parts of the SCAS tests of TS 33.117 and TS 33.518 that show on the interface. It is no NESAS evaluation.
    scas: true
    claims: [oauth2, plmn-claims, json-limits, security-assurance]
    cases: []
