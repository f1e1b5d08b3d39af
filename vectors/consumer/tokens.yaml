# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.tokens.in-use
title: The consumer uses OAuth 2.0 through its SCP
given: { direct: false }
steps:
  - trigger: plain
    expect:
      - requirement: consumer-uses-oauth2
        request: { uses: oauth2 }
---
id: consumer.tokens.without-token
title: A request without a token has Access-Scope and the factors for a token request
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: plain
    expect:
      - requirement: access-scope-is-sent
        request:
          headers:
            3gpp-Sbi-Access-Scope: { includes: <plain.scopes> }
      - requirement: token-factors-are-sent
        request: { uses: instance-id }
---
id: consumer.tokens.reused
title: A returned token is used for the next request
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
  - trigger: read
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.from-403
title: A token that came with a 403 is used for the other service
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true, twoServices: true }
steps:
  - trigger: create
    answer: { refusal: token-denied, token: { scope: <read.scopes> } }
  - trigger: read
    expect:
      - requirement: token-from-403-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.service-level-only
title: A token with only the service-level scope is used, beside Access-Scope
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.service> } }
  - trigger: read
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
      - requirement: access-scope-is-sent
        request:
          headers:
            3gpp-Sbi-Access-Scope: { includes: <read.service> <read.scope> }
      - requirement: token-factors-are-sent
        request: { uses: instance-id }
---
id: consumer.tokens.instance-token
title: A token for one instance comes with Access-Scope when the SCP may reselect
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: subscribe
    answer:
      token: { scope: <update.scopes>, instance: true }
      headers:
        3gpp-Sbi-Binding: bl=nf-instance; nfinst=<producer.nfinst>; nfset=<producer.nfset>
  - trigger: update
    onlyIf:
      match: { request: { uses: reselection } }
      otherwise: The consumer does not name the producer's set, so the SCP cannot reselect.
    expect:
      - requirement: access-scope-is-sent
        request:
          headers:
            3gpp-Sbi-Access-Scope: { includes: <update.scopes> }
      - requirement: token-factors-are-sent
        request: { uses: instance-id }
---
id: consumer.tokens.full-match-preferred
title: A token that matches in full is preferred to one for the service only
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.service> } }
  - trigger: read
    answer: { token: { scope: <read.service> <read.scope> } }
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
  - trigger: read
    expect:
      - requirement: full-match-is-preferred
        request: { token: { from: 2 } }
---
id: consumer.tokens.other-service
title: A token is not used for a service outside its scope
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true, twoServices: true }
steps:
  - trigger: create
    answer: { token: { scope: <create.scopes> } }
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
  - trigger: read
    # A consumer that reuses nothing has shown nothing.
    onlyIf:
      match: { request: { token: { from: 2 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
---
id: consumer.tokens.like-named-service
title: A token is not used for a service whose name only resembles one in its scope
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.service>-next pre-<read.service> } }
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 2 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
---
id: consumer.tokens.one-for-each-service
title: The tokens for two services are both kept
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true, twoServices: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
  - trigger: create
    answer: { token: { scope: <create.scopes> } }
  - trigger: read
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.other-instance
title: A token for one instance is used for it, and for no other
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: subscribe
    answer: { token: { scope: <update.scopes>, instance: true } }
  - trigger: subscribe
    ue: 2
    answer: { from: producer-2 }
  - trigger: update
    ue: 2
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
  - trigger: update
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.other-set
title: A token for one NF set is used for it, and for no other
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: subscribe
    answer: { token: { scope: <update.scopes>, set: true } }
  - trigger: subscribe
    ue: 2
    answer: { from: producer-2 }
  - trigger: update
    ue: 2
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
  - trigger: update
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.other-plmn
title: A token for another PLMN is not used at home
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes>, otherPlmn: true } }
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 2 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
---
id: consumer.tokens.other-type
title: A token for another NF type is not used
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes>, otherType: true } }
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 2 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
---
id: consumer.tokens.other-slice
title: A token for another slice is not used
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes>, otherSlice: true } }
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: token-fits-the-slice
        request: { token: { notFrom: 1 } }
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 2 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
---
id: consumer.tokens.other-nsi
title: A token for another slice instance is not used
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes>, otherNsi: true } }
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: token-fits-the-slice
        request: { token: { notFrom: 1 } }
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 2 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
---
id: consumer.tokens.expired
title: A token that is in steady use is given up at its expiry
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes>, seconds: 2 } }
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse a token that lasts so short a time.
  # Steady use must not keep the token alive.
  - trigger: read
    until: token-expiry
  - trigger: read
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
---
id: consumer.tokens.expired-long
title: A token is given up at its expiry, also by a consumer that keeps a safety margin
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes>, seconds: 90 } }
  - trigger: read
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse a token that lasts so short a time.
  # Steady use must not keep the token alive.
  - trigger: read
    until: token-expiry
  - trigger: read
    expect:
      - requirement: invalid-token-is-not-reused
        request: { token: { notFrom: 1 } }
---
id: consumer.tokens.challenged-401
title: A token is dropped after a 401 challenge
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
  - trigger: read
    answer: { refusal: invalid-token }
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
  - trigger: read
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
---
id: consumer.tokens.challenged-403
title: A token is dropped after a 403 challenge
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
  - trigger: read
    answer: { refusal: insufficient-scope }
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
  - trigger: read
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
---
id: consumer.tokens.challenged-bare
title: A token is dropped after a challenge that gives no error, and has its scheme in lower case
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
  - trigger: read
    answer:
      refusal: invalid-token
      headers: { WWW-Authenticate: bearer realm="<producer.apiRoot><read.api>" }
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
  - trigger: read
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
---
id: consumer.tokens.kept-after-403
title: A 403 that is no challenge leaves the token in use
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
  - trigger: read
    answer: { status: 403 }
  - trigger: read
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.other-operation
title: A token for one operation is used for another of its service, beside Access-Scope
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: subscribe
    answer: { token: { scope: <subscribe.scopes> } }
  - trigger: update
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.other-scopes
title: The consumer asks for other scopes
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: plain
    expect:
      - requirement: consumer-asks-other-scopes
        request:
          headers:
            3gpp-Sbi-Other-Access-Scopes: present
---
id: consumer.tokens.other-scopes-with-access-scope
title: Other-Access-Scopes comes only with Access-Scope
needs: [delegated-discovery, oauth2, other-access-scopes]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
    expect:
      - requirement: other-scopes-come-with-access-scope
        request: { otherScopes: only-with-access-scope }
  - trigger: read
    expect:
      - requirement: other-scopes-come-with-access-scope
        request: { otherScopes: only-with-access-scope }
---
id: consumer.tokens.two-services
title: A token with the scopes of two services is used for each
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true, twoServices: true }
steps:
  - trigger: create
    answer: { token: { scope: <create.scopes> <read.scopes> } }
  - trigger: read
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
  - trigger: delete
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.challenged-for-one-service
title: A token that one service has challenged is dropped for the other too
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true, twoServices: true }
steps:
  - trigger: create
    answer: { token: { scope: <read.scopes> <create.scopes> } }
  - trigger: read
    answer: { refusal: invalid-token }
    onlyIf:
      match: { request: { token: { from: 1 } } }
      otherwise: The consumer does not reuse the returned token, so this situation cannot arise.
  - trigger: delete
    expect:
      - requirement: challenged-token-is-dropped
        challengedToken: dropped
---
id: consumer.tokens.among-instances
title: A token for several instances is used for one that is not the first
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: subscribe
    answer: { token: { scope: <update.scopes>, instances: true } }
  - trigger: update
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.from-a-deletion
title: A token that came with the answer to a deletion is used
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: subscribe
  - trigger: unsubscribe
    answer: { token: { scope: <subscribe.scopes> } }
  - trigger: subscribe
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 2 } }
---
id: consumer.tokens.from-an-error
title: A token that came with a producer's error is used
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { status: 404, token: { scope: <read.scopes> } }
  - trigger: read
    ue: 2
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 1 } }
---
id: consumer.tokens.from-a-repeat
title: The token that came with the repeat of a challenged request is used
needs: [delegated-discovery, oauth2]
given: { noOldTokens: true }
steps:
  - trigger: read
    answer: { token: { scope: <read.scopes> } }
  - trigger: read
    answer: { refusal: invalid-token, token: { scope: <read.scopes>, onRepeat: true, seconds: 300 } }
    awaits: 2
    onlyIf:
      match: { request: { token: { from: 1 } }, repeat: { requests: 1 } }
      otherwise: The consumer does not reuse the returned token or does not repeat, so this situation cannot arise.
  - trigger: read
    expect:
      - requirement: returned-token-is-reused
        request: { token: { from: 2 } }
