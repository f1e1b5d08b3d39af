# yaml-language-server: $schema=../schemas/vector.json
id: scp.challenge.presented-token-401
title: A 401 to the consumer's own token goes back to the consumer
needs: [delegated-authorization]
vary: [route, reselection]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    headers: { 3gpp-Sbi-Access-Scope: [] }
    answer:
      udm: { rejects: first-token, challenge: 401 }
    assume:
      - udm: { token: { first: presented } }
    expect:
      - requirement: challenge-to-presented-token-is-forwarded
        response: { status: 401, from: udm, headers: { WWW-Authenticate: equivalent } }
---
id: scp.challenge.presented-token-403
title: A 403 to the consumer's own token goes back to the consumer
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm, nudm-sdm:am-data:read] }
    headers: { 3gpp-Sbi-Access-Scope: [] }
    answer:
      udm: { rejects: first-token, challenge: 403 }
    assume:
      - udm: { token: { first: presented } }
    expect:
      - requirement: challenge-to-presented-token-is-forwarded
        response: { status: 403, from: udm, headers: { WWW-Authenticate: equivalent } }
---
id: scp.challenge.obtained-token-401
title: After a 401 to its own token, the SCP tries a new one or passes the answer on
needs: [delegated-authorization]
vary: [route, reselection]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    answer:
      udm: { rejects: every-token, challenge: 401 }
    assume:
      - udm: { token: { last: granted } }
    expect:
      - requirement: challenged-token-is-not-repeated
        udm: { token: { repeated: false } }
      - requirement: last-answer-to-a-challenge-is-forwarded
        response: { status: 401, from: udm, headers: { WWW-Authenticate: equivalent } }
---
id: scp.challenge.obtained-token-403
title: After a 403 to its own token, the SCP tries a new one or passes the answer on
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-sdm/get-am-data
    answer:
      udm: { rejects: every-token, challenge: 403 }
    assume:
      - udm: { token: { last: granted } }
    expect:
      - requirement: challenged-token-is-not-repeated
        udm: { token: { repeated: false } }
      - requirement: last-answer-to-a-challenge-is-forwarded
        response: { status: 403, from: udm, headers: { WWW-Authenticate: equivalent } }
---
id: scp.challenge.cached-token
title: A token that served before is not tried again once it is challenged
needs: [delegated-authorization]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-uecm/register-amf
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    answer:
      udm: { rejects: first-token }
    expect:
      - requirement: challenged-token-is-not-repeated
        udm: { token: { repeated: false } }
---
id: scp.challenge.no-token-401
title: After a 401 to a request without a token, the SCP fetches one and tries again
needs: [delegated-authorization]
given:
  udm: { oauth2: undeclared }
steps:
  - send: nudm-sdm/get-am-data
    answer:
      udm: { challenge: 401 }
    assume:
      - udm: { requests: { atLeast: 1 } }
    onlyIf:
      match: { udm: { token: { first: none } } }
      otherwise: The SCP adds a token even where the profile asks for none, so it never meets this challenge.
    expect:
      - requirement: tokenless-challenge-gets-a-token
        udm: { token: { last: granted } }
      - requirement: last-answer-to-a-challenge-is-forwarded
        when: { udm: { token: { last: none } } }
        response: { status: 401, from: udm, headers: { WWW-Authenticate: equivalent } }
---
id: scp.challenge.no-token-403
title: After a 403 to a request without a token, the SCP fetches one and tries again
needs: [delegated-authorization]
given:
  udm: { oauth2: undeclared }
steps:
  - send: nudm-sdm/get-am-data
    answer:
      udm: { challenge: 403 }
    assume:
      - udm: { requests: { atLeast: 1 } }
    onlyIf:
      match: { udm: { token: { first: none } } }
      otherwise: The SCP adds a token even where the profile asks for none, so it never meets this challenge.
    expect:
      - requirement: tokenless-challenge-gets-a-token
        udm: { token: { last: granted } }
      - requirement: last-answer-to-a-challenge-is-forwarded
        when: { udm: { token: { last: none } } }
        response: { status: 403, from: udm, headers: { WWW-Authenticate: equivalent } }
---
id: scp.challenge.later-requests
title: A token that was challenged does not come back with later requests
needs: [delegated-authorization, token-cache]
given:
  udm: { oauth2: required }
steps:
  - send: nudm-uecm/register-amf
    answer:
      udm: { rejects: first-token }
    assume:
      - udm: { token: { last: granted } }
  - send: nudm-uecm/register-amf
    times: 4
    expect: &forgotten
      - requirement: challenged-token-is-forgotten
        challengedToken: dropped
  # Nor does the last one tried, or one for which the NRF gave no replacement.
  - { send: nudm-uecm/register-amf, answer: { udm: { rejects: every-token } } }
  - &later { send: nudm-uecm/register-amf, times: 2, expect: *forgotten }
  - send: nudm-uecm/register-amf
    answer: { udm: { rejects: every-token } }
    nrf: { refuses: unauthorized_client }
  - *later
---
id: scp.challenge.among-other-schemes
title: A Bearer challenge that follows one of another scheme makes the SCP fetch a token too
needs: [delegated-authorization]
steps:
  - send: nudm-sdm/get-am-data
    answer:
      status: 401
      headers: { WWW-Authenticate: 'Basic realm="operator", Bearer realm="<udm.apiRoot>/nudm-sdm/v2"' }
    assume:
      - udm: { requests: { atLeast: 1 } }
    onlyIf:
      match: { udm: { token: { first: none } } }
      otherwise: The SCP adds a token even where the profile asks for none, so it never meets this challenge.
    expect:
      - requirement: tokenless-challenge-gets-a-token
        udm: { token: { last: granted } }
---
id: scp.challenge.insufficient-token
title: Where the profile asks for no token, a consumer's that falls short is replaced at once, or its challenge goes back
needs: [delegated-authorization]
given:
  udm: { oauth2: undeclared, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    token: { scope: [nudm-sdm] }
    expect:
      - requirement: challenge-to-presented-token-is-forwarded
        when: { udm: { token: { first: presented } } }
        response: { status: 403, from: udm }
      - requirement: insufficient-token-is-replaced
        when: { nrf.token: { requests: { atLeast: 1 } } }
        nrf.token: { scope: { includes: [nudm-sdm, nudm-sdm:am-data:read] } }
---
id: scp.challenge.named-scope
title: A token that is requested after a challenge has the scope that the challenge named
needs: [delegated-authorization]
given:
  udm: { oauth2: required, requires: [nudm-sdm:am-data:read] }
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Access-Scope: nudm-sdm }
    answer:
      udm: { challenge: 403 }
    assume:
      - udm: { requests: { atLeast: 1 } }
    onlyIf:
      match: { udm: { requests: { atLeast: 2 }, token: { last: granted } } }
      otherwise: The SCP met no challenge, or passed it on.
    expect:
      - requirement: new-token-heeds-the-challenge
        nrf.token: { scope: { includes: [nudm-sdm:am-data:read] } }
