# The mutants that pass a conformance run, and why the standard allows each. `npm run mutate` checks this list.
# A name is: file, function, source text (which occurrence), replacement. Clauses are those of TS 29.500.
# The reasons are model-labelled.

- reason: >-
    Equivalent. The text stands in for something absent, or on both sides of a comparison, and matches nothing either
    way.
  mutants:
    - 'binding orderByBinding: [] (2) → ["Stryker was here"]'
    - 'scopes heeding: '''' → "Stryker was here!"'
    - 'answering saysInResponseInfo: '''' → "Stryker was here!"'
    - 'authorization isChallenge: '''' → "Stryker was here!"'
    - 'binding withoutInstance: '''' → "Stryker was here!"'
    - 'binding orderByBinding: [] → ["Stryker was here"]'
    - 'binding orderByBinding: '''' → "Stryker was here!"'
    - 'forwarding restyled: '''' (2) → "Stryker was here!"'
    - 'scopes scopesInProfile: [] → ["Stryker was here"]'
    - 'forwarding restyled: '''' → "Stryker was here!"'

- reason: >-
    Equivalent. A discovery that finds no candidate has already ended in an error.
  mutants:
    - "selection possibleTargets: candidates[0]?.profile → candidates[0].profile"

- reason: >-
    Equivalent. A profile always lists the service that is called, so its scope stays required.
  mutants:
    - "scopes isServiceLevel: scope => !scope.includes(':') → () => undefined"
    - 'scopes isServiceLevel: '':'' → ""'

- reason: >-
    Equivalent. The SCP never changes a body, so the Content-Length that came stays true.
  mutants:
    - 'forwarding relayed: ''content-length'' → ""'

- reason: >-
    Equivalent. Only a seeded fault reads this field, and only a bug in the SCP throws another kind of error.
  mutants:
    - "relay answer: !(error instanceof Rejection) → false"
    - "token-broker obtain: { this.pending = undefined; } → {}"

- reason: >-
    Equivalent. A member without a value is left out of the token request anyway.
  mutants:
    - "token-broker slice: limits.filter(([, value]) => value !== undefined) → limits"
    - "token-broker slice: value !== undefined → true"

- reason: >-
    The answer gains a header that no specification defines. Nothing forbids an SCP that, and a receiver ignores it.
  mutants:
    - 'token-broker denial: [] → ["Stryker was here"]'
    - 'token-broker returnedToken: [] → ["Stryker was here"]'
    - 'answering producerHeaders: [] → ["Stryker was here"]'
    - 'answering selectionHeaders: [] → ["Stryker was here"]'
    - 'answering selectionHeaders: [] (2) → ["Stryker was here"]'
    - 'relay forward: [] → ["Stryker was here"]'

- reason: >-
    The SCP truthfully names the producer or its apiRoot where it need not: with no reselection, on an error, or
    beside a Location. 6.10.3.4 and 6.10.4 say when these headers must be there, and forbid them nowhere (NOTE 3 of
    6.10.3.4).
  mutants:
    - "answering selectionHeaders: isAt(target, call.targetRoot) → false"
    - "answering selectionHeaders: isSuccess(answer.status) || saysInResponseInfo(answer, 'context-transferred') → true"
    - "answering selectionHeaders: served || call.sendsOnce → true"
    - "answering selectionHeaders: served && headerValue(answer, 'location') === undefined → true"
    - "answering selectionHeaders: served && headerValue(answer, 'location') === undefined → served || headerValue(answer, 'location') === undefined"
    - "answering selectionHeaders: headerValue(answer, 'location') === undefined → true"
    - 'answering selectionHeaders: ''location'' → ""'
    - "relay forward: call.sendsOnce && targets[0] → true"
    - "relay forward: call.sendsOnce && targets[0] → call.sendsOnce || targets[0]"

- reason: >-
    A success after a second try truthfully says request-retransmitted=true. 5.2.3.3.8 gives errors only as an example
    of where the header stands.
  mutants:
    - "relay forward: response.status >= 400 → true"

- reason: >-
    The SCP also tries a new token after an error that is no Bearer challenge, and passes on the last answer.
    6.10.11.2.3 says what follows a challenge, and forbids no second try after another error.
  mutants:
    - "authorization isChallenge: scheme === 'bearer' → true"

- reason: >-
    The SCP passes on a challenge to its own token and tries no other. 6.10.11.2.3 allows both.
  mutants:
    - "authorization sendAuthorized: isChallenge(answer) && style.retriesAfterChallenge && mayRepeat → false"
    - "authorization sendAuthorized: { try { token = await broker.obtain(heeding(answer… answer = await send(token); } → {}"

- reason: >-
    The SCP replaces a consumer's token that the producer would refuse, although no Access-Scope came with it. The
    should of 6.10.11.2.1 is about reusing a token that can serve, and the consumer may send no other.
  mutants:
    - "authorization presentedTokenServes: !claims || call.accessScopes.length === 0 → false"
    - "authorization presentedTokenServes: !claims || call.accessScopes.length === 0 → !claims && call.accessScopes.length === 0"
    - "authorization presentedTokenServes: call.accessScopes.length === 0 → false"

- reason: >-
    The SCP forwards a consumer's token for another audience, and passes the challenge back (6.10.11.2.3). 6.10.11.2.1
    demands a new token only for want of a scope.
  mutants:
    - "authorization presentedTokenServes: profile && !isForAudience(claims, { ...profile, nfSetId: profile.nfSetIdList?.[0] }) → false"
    - "authorization presentedTokenServes: false (2) → true"

- reason: >-
    The SCP fetches a token before the first try, or only after a challenge. 6.10.11.2.1 and 6.10.11.2.3 leave the
    moment to it.
  mutants:
    - "authorization wantsTokenFirst: service?.oauth2Required === true || style.tokenTim…& call.accessScopes.length > 0 → false"
    - "authorization wantsTokenFirst: service?.oauth2Required === true || style.tokenTim…& call.accessScopes.length > 0 → service?.oauth2Required === true && style.tokenTim…& call.accessScopes.length > 0"
    - "authorization wantsTokenFirst: service?.oauth2Required === true → false"
    - "authorization wantsTokenFirst: true (2) → false"
    - "authorization wantsTokenFirst: style.tokenTiming === 'always' && call.accessScopes.length > 0 → false"
    - "authorization wantsTokenFirst: style.tokenTiming === 'always' && call.accessScopes.length > 0 → style.tokenTiming === 'always' || call.accessScopes.length > 0"
    - "authorization wantsTokenFirst: call.accessScopes.length > 0 → true"
    - "authorization wantsTokenFirst: call.accessScopes.length > 0 → call.accessScopes.length >= 0"
    - "authorization wantsTokenFirst: call.accessScopes.length > 0 → call.accessScopes.length <= 0"
    - "authorization wantsTokenFirst: false → true"

- reason: >-
    It differs only when a peer breaks the standard, which the mocks do not: a consumer challenges a notification
    (6.7.3), sends neither a token nor Access-Scope (6.10.11.2.1), or sends ck without a value (6.10.2.6) or Host
    (6.1.5).
  mutants:
    - 'forwarding FOR_THE_SCP: ''host'' → ""'
    - "authorization sendAuthorized: call.isCallback → false"
    - "forwarding pathAt: /^ck(=|$)/ → /^ck(=)/"
    - "scopes accessScopes: call.accessScopes.length > 0 → true"
    - "scopes accessScopes: call.accessScopes.length > 0 → call.accessScopes.length >= 0"
    - "scopes accessScopes: [call.serviceName] → []"

- reason: >-
    The 400 to a request that names no target has other details. No clause prescribes them.
  mutants:
    - "selection possibleTargets: { cause: 'MANDATORY_IE_MISSING', invalidParams: [{… 3gpp-Sbi-Target-apiRoot' }] } → {}"
    - 'selection possibleTargets: ''MANDATORY_IE_MISSING'' → ""'
    - 'selection possibleTargets: ''header 3gpp-Sbi-Target-apiRoot'' → ""'

- reason: >-
    The SCP leaves an empty part of a query as it came.
  mutants:
    - "forwarding pathAt: parameter !== '' → true"
    - 'forwarding pathAt: '''' → "Stryker was here!"'

- reason: >-
    The SCP joins or splits the lines of a header, or leaves them. HTTP gives each form the same meaning (RFC 9110
    5.3).
  mutants:
    - "forwarding restyled: { const lists = new Set(headers.map(([name]) => na…s }, name) ?? ''), headers); } → {}"
    - "forwarding restyled: headers.map(([name]) => name).filter(isListHeader) → headers.map(([name]) => name)"
    - "forwarding restyled: [...lists] → []"
    - "forwarding restyled: style.listHeaders !== 'split' || !list.ok → true"
    - "forwarding restyled: style.listHeaders !== 'split' || !list.ok → style.listHeaders !== 'split' && !list.ok"

- reason: >-
    The SCP lets headers that it does not know through, or blocks them. RFC 9110 5.1 allows a proxy to be set up for
    either.
  mutants:
    - "forwarding relayed: setup.style.blocksUnknownHeaders && name.startsWith('x-') → false"
    - "forwarding relayed: name.startsWith('x-') → name.endsWith('x-')"
    - "forwarding relayed: withoutHeaders(headers, 'content-length').filter(isLetThrough) → withoutHeaders(headers, 'content-length')"

- reason: >-
    Discovery or scope headers reach the producer. No clause has the SCP remove them.
  mutants:
    - 'forwarding FOR_THE_SCP: ''3gpp-sbi-access-scope'' → ""'
    - 'forwarding FOR_THE_SCP: ''3gpp-sbi-other-access-scopes'' → ""'
    - "forwarding requestFor: withoutHeaders(call.request.headers, ...FOR_THE_SC….startsWith(DISCOVERY_HEADER)) → withoutHeaders(call.request.headers, ...FOR_THE_SCP)"
    - "forwarding requestFor: name.startsWith(DISCOVERY_HEADER) → name.endsWith(DISCOVERY_HEADER)"

- reason: >-
    The SCP has another limit on a body's size, or none, or words its 413 differently. The standard sets neither.
  mutants:
    - "relay forward: call.request.body.length > (this.setup.style.maxBodyBytes ?? Infinity) → false"
    - "relay forward: call.request.body.length > (this.setup.style.maxBodyBytes ?? Infinity) → call.request.body.length >= (this.setup.style.maxBodyBytes ?? Infinity)"
    - "relay forward: this.setup.style.maxBodyBytes ?? Infinity → this.setup.style.maxBodyBytes && Infinity"
    - "relay forward: { detail: 'The body is too large.' } → {}"
    - 'relay forward: ''The body is too large.'' → ""'

- reason: >-
    The SCP passes on a 503 and tries no other producer. The NOTE of 6.10.8.1 makes that try an option.
  mutants:
    - "relay deservesRetry: { return answer.status === 503 && !saysInResponseInfo(answer, 'no-retry'); } → {}"
    - "relay deservesRetry: answer.status === 503 && !saysInResponseInfo(answer, 'no-retry') → false"

- reason: >-
    The SCP passes a redirect on, or follows another. 6.10.9.1 leaves that to local policy.
  mutants:
    - "relay attempt: redirects < 1 && this.redirection(call, answer) → false"
    - "relay attempt: redirects < 1 → redirects <= 1"
    - "relay attempt: redirects < 1 → redirects >= 1"
    - "relay redirection: { const { style, faults } = this.setup; const loca…turn apiRoot && { apiRoot }; } → {}"
    - "relay redirection: [307, 308] → []"
    - 'relay redirection: ''location'' → ""'
    - "relay redirection: !location || !(style.followsRedirects && location.endsWith(call.path)) → true"
    - "relay redirection: style.followsRedirects && location.endsWith(call.path) → false"
    - "relay redirection: location.endsWith(call.path) → location.startsWith(call.path)"
    - "relay redirection: `/${call.serviceName}/` → ``"
    - "relay redirection: apiRoot && { apiRoot } → false"

- reason: >-
    The SCP intersects the scopes with the producer's profile or does not, which 6.10.11.2.1 leaves to it. Their order
    means nothing.
  mutants:
    - "scopes scopesToRequest: style.intersectsScopes && scopesInProfile(call, target) → false"
    - "scopes scopesToRequest: style.intersectsScopes && scopesInProfile(call, target) → style.intersectsScopes || scopesInProfile(call, target)"
    - "scopes scopesToRequest: wanted.filter(scope => expected.includes(scope)).reverse() → wanted.filter(scope => expected.includes(scope))"
    - "scopes scopesToRequest: wanted.filter(scope => expected.includes(scope)) → wanted"

- reason: >-
    The SCP reselects by whatever discovery headers came, which 6.10.3.2 has it take into account. How far it goes
    beyond a named set is its policy (NOTE 4 of 6.10.5.1, NOTE 2 of 6.10.8.1).
  mutants:
    - "selection isConfined: binding !== undefined || CONFINING_FACTORS.some(factor => factor in factors) → true"
    - "selection targetsOf: targets.slice(0, 1) → targets"

- reason: >-
    The SCP gives another error when Selection-Info or a binding leaves no producer. 6.10.8.2 prescribes
    NF_DISCOVERY_FAILURE only when the NRF finds none.
  mutants:
    - "selection targetsOf: targets.length === 0 → false"
    - "selection targetsOf: { cause: 'NF_DISCOVERY_FAILURE' } → {}"
    - 'selection targetsOf: ''NF_DISCOVERY_FAILURE'' → ""'

- reason: >-
    The SCP tries a cached token that lacks a scope, and fetches another when it is challenged, as 6.10.11.2.3 allows.
  mutants:
    - "token-broker obtain: takesAny || missingScopes(cached.scopes, wanted).length === 0 → true"
    - "token-broker obtain: [...required, ...call.accessScopes] → []"

- reason: >-
    The SCP asks for a token by NF type, by NF set or by NF instance. TS 29.510 6.3.5.2.2 allows each.
  mutants:
    - "token-broker audience: audience === 'instance' && profile → audience === 'instance' || profile"
    - "token-broker audience: audience === 'instance' && profile → false"
    - "token-broker audience: audience === 'instance' → true"
    - "token-broker audience: audience === 'instance' → audience !== 'instance'"
    - 'token-broker audience: ''instance'' → ""'
    - "token-broker audience: audience === 'set' && profile?.nfSetIdList && { targetNfSetId: profile.nfSetIdList[0] } → true"
    - "token-broker audience: audience === 'set' && profile?.nfSetIdList && { targetNfSetId: profile.nfSetIdList[0] } → false"
    - "token-broker audience: audience === 'set' → true"
    - "token-broker audience: audience === 'set' → audience !== 'set'"
    - 'token-broker audience: ''set'' → ""'
    - "token-broker audience: { targetNfSetId: profile.nfSetIdList[0] } → {}"

- reason: >-
    The SCP does not limit its tokens to a slice or a slice instance. Those members of the request are optional (TS
    29.510 6.3.5.2.2).
  mutants:
    - "token-broker slice: { if (!this.setup.style.slicesTokens) return {}; c…]) => value !== undefined)); } → {}"
    - "token-broker slice: { targetSnssaiList: factors.snssais, targetNsiList: factors['nsi-list'] } → {}"
    - 'token-broker slice: ''nsi-list'' → ""'
    - "token-broker slice: ([, value]) => value !== undefined → () => undefined"
    - "token-broker slice: value !== undefined → false"
    - "token-broker slice: value !== undefined → value === undefined"

- reason: >-
    The SCP asks for scopes beyond those of the headers, and the NRF withholds them. 6.10.11.2.1 sets no upper bound.
  mutants:
    - 'scopes scopesToRequest: [] → ["Stryker was here"]'

- reason: >-
    The SCP keeps a token for half a second past expires_in. The token's exp counts whole seconds and is rounded up, so it
    is often still valid then, and a validator may allow such a leeway (RFC 7519 4.1.4). Some runs catch it.
  mutants:
    - "token-broker obtain: Date.now() + Number(answer.expires_in) * 1000 - (style.expiryMarginMs ?? EXPIRY_MARGIN_MS) → Date.now() + Number(answer.expires_in) * 1000 + (style.expiryMarginMs ?? EXPIRY_MARGIN_MS)"

- reason: >-
    The SCP counts the NRF's failures apart for tokens and for discovery. The standard does not say how it counts
    them.
  mutants:
    - 'token-broker ask: ''nrf'' → ""'

- reason: >-
    The 403 lacks accessTokenRequest and nrfId, which 6.10.11.2.2 and 6.10.11.2.2A make optional.
  mutants:
    - "token-broker denial: this.setup.style.detailedErrors && { accessTokenRequest: form, nrfId: this.setup.nrfFqdn } → true"
    - "token-broker denial: this.setup.style.detailedErrors && { accessTokenRequest: form, nrfId: this.setup.nrfFqdn } → false"
    - "token-broker denial: this.setup.style.detailedErrors && { accessTokenRequest: form, nrfId: this.setup.nrfFqdn } → this.setup.style.detailedErrors || { accessTokenRequest: form, nrfId: this.setup.nrfFqdn }"
    - "token-broker denial: { accessTokenRequest: form, nrfId: this.setup.nrfFqdn } → {}"
