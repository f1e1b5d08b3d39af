formatVersion: 1
profiles:
  model-c:
    text: An SCP that routes to a named target, selects within a named set, and reports errors as the standard says.
    role: scp
    claims: []
    cases: &indirect-communication
      - scp.routing
      - scp.selection
      - scp.producer-id
      - scp.resource-uris
      - scp.notifications
      - scp.errors
      - scp.nrf-failures
      - scp.redirects
      - scp.messages
  model-d:
    text: An SCP of model C that also discovers producers and default subscriptions for its consumers.
    role: scp
    claims: [delegated-discovery]
    cases: *indirect-communication
  delegated-authorization:
    text: An SCP that obtains tokens for consumers, with other scopes, token return, partial grants and the error paths.
    role: scp
    claims: [delegated-authorization, other-access-scopes, token-return]
    cases:
      [
        scp.tokens,
        scp.token-cache,
        scp.partial-grants,
        scp.denial,
        scp.challenge,
        scp.generated.scopes,
        scp.generated.token-sequences,
        scp.messages,
      ]
  binding:
    text: An SCP that carries binding indications, routes by them, and reselects within them.
    role: scp
    claims: [reselection]
    cases: [scp.binding, scp.reselection, scp.generated.binding-lists, scp.generated.members-down, scp.messages]
  correlation:
    text: An SCP that carries the correlation header everywhere, and echoes it on its own errors.
    role: scp
    claims: [correlation-echo]
    cases: [scp.correlation, scp.generated.correlation, scp.messages.headers]
