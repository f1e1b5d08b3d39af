# yaml-language-server: $schema=../schemas/vector.json
id: scp.long.token-expiry
title: A cached token of 150 seconds does not serve past its expiry, whatever margin the SCP keeps
needs: [delegated-authorization, token-cache]
given:
  ausf: { oauth2: required, prefix: /token-150 }
  nrf: { lifetimeSeconds: 150 }
steps:
  - method: POST
    path: /nausf-auth/v1/ue-authentications
    body: &who { json: { supiOrSuci: <supi>, servingNetworkName: "5G:mnc001.mcc001.3gppnetwork.org" } }
    times: 8
    assume:
      - ausf: { token: { last: granted } }
  - method: POST
    path: /nausf-auth/v1/ue-authentications
    body: *who
    onlyIf:
      match: { nrf.token: { requestsSoFar: { atMost: 8 } } }
      otherwise: The SCP keeps no token that lasts so short a time.
  - method: POST
    path: /nausf-auth/v1/ue-authentications
    body: *who
    until: token-expiry
    expect:
      - requirement: token-has-not-expired
        ausf: { token: { fits: [time] } }
