# yaml-language-server: $schema=../schemas/catalogue.json
# Optional claims, assertions and hardening. Most of it is what the SCAS tests of TS 33.117 try.
formatVersion: 1
role: producer
capabilities:
  slice-claims:
    text: Checks a token's slices.
    restsOn: [oauth2]
    probe: producer.security.other-slice
  nsi-claims:
    text: Checks a token's slice instances.
    restsOn: [oauth2]
    probe: producer.security.other-nsi
  plmn-claims:
    text: Checks a token's producer PLMN.
    restsOn: [oauth2]
    probe: producer.security.other-plmn
  missing-claims:
    text: Names the claim that a token lacks.
    restsOn: [oauth2]
    probe: producer.security.missing-claim
  assertions:
    text: Verifies client credentials assertions.
    probe: producer.security.assertions
  source-assertions:
    text: Verifies a source NF's assertion too.
    restsOn: [assertions]
    probe: producer.security.source-assertions
  json-limits:
    text: Refuses a body that nests too deeply.
    probe: producer.security.deep-nesting
requirements:
  producer-checks-slice:
    spec: TS 33.501
    clause: 13.4.1.1.2
    level: may
    capability: slice-claims
    text: A token for a slice that the producer does not serve gives no access. TS 29.510 6.3.5.2.4 lets a producer ignore the claim.
    faults: [ignores-optional-claims]
  producer-checks-nsi:
    spec: TS 33.501
    clause: 13.4.1.1.2
    level: may
    capability: nsi-claims
    text: A token for a slice instance that the producer does not serve gives no access. TS 29.510 6.3.5.2.4 lets a producer ignore the claim.
    faults: [ignores-optional-claims]
  producer-checks-plmn:
    spec: TS 33.501
    clause: 13.4.1.1.2
    level: may
    capability: plmn-claims
    text: A token for another PLMN's producers gives no access. TS 29.510 6.3.5.2.4 lets a producer ignore the claim.
    faults: [ignores-optional-claims]
  optional-claim-is-checked-always:
    clause: 6.7.3
    level: shall
    text: A producer that heeds an optional claim does so on every operation, and refuses with a Bearer challenge.
    faults: [optional-claims-on-reads-only]
  roaming-token-names-the-plmn:
    spec: TS 33.117
    clause: 4.2.2.2.3.2
    level: shall
    text: A producer that heeds PLMN claims refuses another PLMN's consumer whose token names no producer PLMN.
    faults: [roamer-needs-no-plmn]
  missing-claim-is-named:
    clause: 6.7.3
    level: may
    capability: missing-claims
    text: A 401 for a token that lacks a claim has the cause ACCESS_TOKEN_CLAIM_MISSING, and names the claim.
    faults: [missing-claim-is-unnamed]
  producer-verifies-assertions:
    clause: 6.7.5.1
    level: may
    capability: assertions
    text: The producer authenticates its consumers by their client credentials assertions.
    faults: [ignores-assertions]
  bad-assertion-is-refused:
    spec: TS 33.501
    clause: 13.3.8.3
    level: shall
    text: An assertion that is forged, expired, for another NF type or signed by another NF gives no access.
    faults: [checks-assertion-signature-only]
  bad-assertion-gets-403:
    clause: 6.7.5.1
    level: shall
    text: An assertion that fails gets 403 CCA_VERIFICATION_FAILURE.
    faults: [bad-assertion-is-401]
  assertion-is-that-of-the-token:
    clause: 6.7.5.1
    level: shall
    text: An assertion of another NF than the token names gets 403 TOKEN_CCA_MISMATCH, or for a source NF TOKEN_SOURCE_NF_CCA_MISMATCH (6.7.5.2).
    faults: [ignores-assertion-subject]
  producer-verifies-source-assertions:
    clause: 6.7.5.2
    level: may
    capability: source-assertions
    text: A source NF's assertion that fails gets 403 SOURCE_NF_CCA_VERIFICATION_FAILURE.
    faults: [ignores-source-assertions]
  repeated-member-is-refused:
    spec: TS 33.117
    clause: 4.3.6.3
    level: shall
    text: A body that has one name twice in an object is rejected, and valid requests are served after it.
    faults: [accepts-repeated-members]
  producer-limits-json:
    spec: TS 33.117
    clause: 4.3.6.4
    level: may
    capability: json-limits
    text: A body that nests more than 32 deep is rejected. TS 29.500 lets a producer discard the unknown member that holds it.
    faults: [no-json-limits]
  too-many-leaves-are-refused:
    spec: TS 33.117
    clause: 4.3.6.4
    level: shall
    text: A producer that limits the depth also rejects a body with more than 16,000 leaves.
    faults: [limits-depth-only]
