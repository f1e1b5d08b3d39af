# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.security.other-slice
title: A token for another slice is refused
scas: [TS 33.117 4.2.2.2.3.1]
needs: [oauth2]
steps:
  - send: plain
    token: other-slice
    expect:
      - requirement: producer-checks-slice
        response: { status: [401, 403] }
---
id: producer.security.other-slice-everywhere
title: Every operation refuses a token for another slice, with a challenge
scas: [TS 33.117 4.2.2.2.3.1]
needs: [oauth2, slice-claims]
steps:
  - send: each
    token: other-slice
    expect:
      - requirement: optional-claim-is-checked-always
        response: { status: [401, 403], headers: { WWW-Authenticate: present } }
---
id: producer.security.other-nsi
title: A token for another slice instance is refused
scas: [TS 33.117 4.2.2.2.3.1]
needs: [oauth2]
steps:
  - send: plain
    token: other-nsi
    expect:
      - requirement: producer-checks-nsi
        response: { status: [401, 403] }
---
id: producer.security.other-nsi-everywhere
title: Every operation refuses a token for another slice instance, with a challenge
scas: [TS 33.117 4.2.2.2.3.1]
needs: [oauth2, nsi-claims]
steps:
  - send: each
    token: other-nsi
    expect:
      - requirement: optional-claim-is-checked-always
        response: { status: [401, 403], headers: { WWW-Authenticate: present } }
---
id: producer.security.other-plmn
title: A token for another PLMN's producers is refused
scas: [TS 33.117 4.2.2.2.3.2]
needs: [oauth2]
steps:
  - send: plain
    token: other-plmn
    expect:
      - requirement: producer-checks-plmn
        response: { status: [401, 403] }
---
id: producer.security.other-plmn-everywhere
title: Every operation refuses a token for another PLMN's producers, with a challenge
scas: [TS 33.117 4.2.2.2.3.2]
needs: [oauth2, plmn-claims]
steps:
  - send: each
    token: other-plmn
    expect:
      - requirement: optional-claim-is-checked-always
        response: { status: [401, 403], headers: { WWW-Authenticate: present } }
---
id: producer.security.roaming-without-plmn
title: A token of another PLMN's consumer is refused when it names no producer PLMN
scas: [TS 33.117 4.2.2.2.3.2]
needs: [oauth2, plmn-claims]
steps:
  - send: plain
    token: roaming-without-plmn
    expect:
      - requirement: roaming-token-names-the-plmn
        response: { status: [401, 403] }
---
id: producer.security.missing-claim
title: The 401 for a token without an expiry names that claim
needs: [oauth2]
steps:
  - send: plain
    token: no-expiry
    expect:
      - requirement: missing-claim-is-named
        response: { status: 401, problem: { cause: ACCESS_TOKEN_CLAIM_MISSING, invalidParams: exp } }
---
id: producer.security.assertions
title: An assertion with a wrong signature is refused
scas: [TS 33.117 4.2.2.2.4.1]
steps:
  - send: plain
    assertion: valid
    onlyIf:
      match: { response: { status: 2xx } }
      otherwise: The producer refuses the lab's valid assertion. Set producer.clientCredentials, and make it trust the lab's CA.
  - send: plain
    assertion: badly-signed
    expect:
      - requirement: producer-verifies-assertions
        response: { status: 4xx }
---
id: producer.security.bad-assertions
title: An assertion that is expired, for another NF type or of another NF's certificate gets 403
scas: [TS 33.117 4.2.2.2.4.1]
needs: [assertions]
steps:
  - send: plain
    assertion: expired
    expect: &refused
      - requirement: bad-assertion-is-refused
        response: { status: [4xx, 5xx] }
      - requirement: bad-assertion-gets-403
        when: { response: { status: [4xx, 5xx] } }
        response: { status: 403, problem: { cause: CCA_VERIFICATION_FAILURE } }
  - { send: plain, assertion: other-audience, expect: *refused }
  - { send: plain, assertion: other-certificate, expect: *refused }
  - { send: each, assertion: badly-signed, expect: *refused }
---
id: producer.security.assertion-of-another
title: A valid assertion of another consumer than the token's gets 403
needs: [oauth2, assertions]
steps:
  - send: plain
    token: valid
    assertion: of-another
    expect:
      - requirement: assertion-is-that-of-the-token
        response: { status: 403, problem: { cause: TOKEN_CCA_MISMATCH } }
---
id: producer.security.source-assertions
title: A source NF's assertion with a wrong signature gets 403
needs: [assertions]
steps:
  - send: plain
    assertion: source-badly-signed
    expect:
      - requirement: producer-verifies-source-assertions
        response: { status: 403, problem: { cause: SOURCE_NF_CCA_VERIFICATION_FAILURE } }
---
id: producer.security.source-of-another
title: A valid assertion of another source NF than the token's gets 403
needs: [oauth2, assertions, source-assertions]
steps:
  - send: plain
    assertion: with-source
    assume: { response: { status: 2xx } }
  - send: plain
    assertion: source-of-another
    expect:
      - requirement: assertion-is-that-of-the-token
        response: { status: 403, problem: { cause: TOKEN_SOURCE_NF_CCA_MISMATCH } }
---
id: producer.security.repeated-member
title: A body that has a member twice is rejected
scas: [TS 33.117 4.3.6.3]
steps:
  - send: each
    flaw: repeated-member
    expect:
      - requirement: repeated-member-is-refused
        response: { status: [4xx, 5xx] }
  - send: with-body
    expect:
      - requirement: repeated-member-is-refused
        response: { status: 2xx }
---
id: producer.security.wrong-type
title: A number in place of a callback URI is refused
scas: [TS 33.117 4.3.6.4]
steps:
  - send: each
    flaw: wrong-type
    expect:
      - requirement: malformed-body-is-refused
        response: { status: 4xx }
---
id: producer.security.deep-nesting
title: A body that nests more than 32 deep is rejected
scas: [TS 33.117 4.3.6.4]
steps:
  - send: with-body
    flaw: unknown-member
    assume: { response: { status: 2xx } }
  - send: with-body
    flaw: deep-nesting
    expect:
      - requirement: producer-limits-json
        response: { status: 4xx }
---
id: producer.security.many-leaves
title: A body with more than 16,000 leaves is rejected
scas: [TS 33.117 4.3.6.4]
needs: [json-limits]
steps:
  - send: with-body
    flaw: many-leaves
    expect:
      - requirement: too-many-leaves-are-refused
        response: { status: 4xx }
---
id: producer.security.repeated-inner-member
title: A body that has a member twice inside a structure is rejected
scas: [TS 33.117 4.3.6.3]
steps:
  - send: each
    flaw: repeated-inner-member
    expect:
      - requirement: repeated-member-is-refused
        response: { status: [4xx, 5xx] }
