# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.direct.discovery-expires
title: A cached producer is given up when its discovery result expires
given: { direct: true, nrf: { validitySeconds: 2 } }
steps:
  - trigger: read
  - trigger: read
    onlyIf:
      match: { nrf.discovery: { requests: 0 } }
      otherwise: The consumer does not cache a discovery result of 2 s, so this situation cannot arise.
  # Steady use must not keep the result alive.
  - trigger: read
    until: discovery-expiry
    answer: { from: producer-2 }
  # Another UE, since a consumer may keep the producer that it selected for a UE.
  - trigger: read
    ue: 2
    answer: { from: producer-2 }
    expect:
      - requirement: consumer-heeds-validity-period
        reached: [producer-2]
---
id: consumer.direct.api-prefix
title: A request has the apiPrefix of the producer's profile
given: { direct: true, nrf: { validitySeconds: 1 } }
steps:
  - trigger: plain
    answer: { from: producer-3 }
    onlyIf:
      match: { nrf.discovery: { requests: { atLeast: 1 } } }
      otherwise: The consumer does not ask the NRF for this request, so it may not know the profile.
    expect:
      - requirement: request-has-its-path
        reached: [producer-3]
        request: { path: /site-a<plain.path> }
---
id: consumer.direct.tokens-in-use
title: The consumer fetches access tokens, at the latest when it is challenged
given: { direct: true }
steps:
  - trigger: plain
    answer: { refusal: invalid-token }
  - trigger: plain
    expect:
      - requirement: consumer-fetches-tokens
        request: { uses: own-tokens }
---
id: consumer.direct.token
title: The consumer asks for its service's scope, and sends the token as Bearer credentials
needs: [own-tokens]
given: { direct: true, noOldTokens: true }
steps:
  - trigger: plain
    assume: { nrf.token: { requests: { atLeast: 1 } } }
    expect:
      - requirement: own-token-request-names-its-service
        nrf.token: { scope: { includes: <plain.service> } }
      - requirement: own-token-is-sent-as-bearer
        target: { token: { last: granted } }
---
id: consumer.direct.other-service
title: A token is not used for a service outside its scope
needs: [own-tokens]
given: { direct: true, noOldTokens: true, twoServices: true }
steps:
  - trigger: create
  - trigger: read
    expect:
      - requirement: own-token-fits
        request: { token: { fits: scope } }
---
id: consumer.direct.token-expires
title: A cached token that is in steady use is given up at its expiry
needs: [own-tokens]
given: { direct: true, noOldTokens: true, nrf: { lifetimeSeconds: 2 } }
steps:
  - trigger: read
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse a token that lasts so short a time.
  - trigger: read
    until: token-expiry
  - trigger: read
    expect:
      - requirement: own-token-fits
        request: { token: { notFrom: 1 } }
---
id: consumer.direct.token-expires-long
title: A cached token is given up at its expiry, also by a consumer that keeps a safety margin
needs: [own-tokens]
given: { direct: true, noOldTokens: true, nrf: { lifetimeSeconds: 90 } }
steps:
  - trigger: read
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse a token that lasts so short a time.
  - trigger: read
    until: token-expiry
  - trigger: read
    expect:
      - requirement: own-token-fits
        request: { token: { notFrom: 1 } }
---
id: consumer.direct.challenged-scope
title: After insufficient_scope, a new token is asked for with the scopes that were named
needs: [own-tokens]
given: { direct: true }
steps:
  - trigger: read
    answer: { refusal: insufficient-scope }
    onlyIf:
      match: { request: { headers: { Authorization: present } } }
      otherwise: The consumer sends a token only when it is asked for one, so this situation cannot arise.
  # The rules for every message judge the token request.
  - trigger: read
    expect:
      - requirement: refused-own-token-is-replaced
        challengedToken: dropped
---
# From here on tokens last an hour. These cases come last, since a consumer that ignores challenges never gives such a token up.
id: consumer.direct.other-instance
title: A token for one instance is not sent to another
needs: [own-tokens]
given: { direct: true, noOldTokens: true, nrf: { validitySeconds: 1, lifetimeSeconds: 3600 } }
steps:
  - trigger: read
  - trigger: read
    ue: 2
    after: discovery-expiry
    answer: { from: producer-2 }
    onlyIf:
      match: { reached: [producer-2] }
      otherwise: The consumer stays with the first producer, so this situation cannot arise.
    expect:
      - requirement: own-token-fits
        request: { token: { fits: audience } }
---
id: consumer.direct.challenged
title: A token is replaced after a challenge
needs: [own-tokens]
given: { direct: true, nrf: { lifetimeSeconds: 3600 } }
steps:
  - trigger: read
  - trigger: read
    answer: { refusal: invalid-token }
    onlyIf:
      match: { request: { headers: { Authorization: present } } }
      otherwise: The consumer sends a token only when it is asked for one, so this situation cannot arise.
  - trigger: read
    expect:
      - requirement: refused-own-token-is-replaced
        challengedToken: dropped
