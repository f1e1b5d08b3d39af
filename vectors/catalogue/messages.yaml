# yaml-language-server: $schema=../schemas/catalogue.json
# Checked on every message that a system of any role sends. The faults are the reference SCP's.
formatVersion: 1
role: any
requirements:
  answer-is-well-formed:
    clause: 5.2.1
    level: shall
    text: Every answer is a well-formed HTTP/2 message.
    faults: [wrong-content-length]
  header-grammar:
    clause: 5.2.3
    changeRequest: true
    level: shall
    text: Every 3gpp-Sbi header follows its grammar (Annex D).
    faults: [producer-id-is-a-bare-uuid, splits-binding-at-every-comma]
  header-repeated-header:
    clause: 5.2.3
    level: shall
    text: Only a header whose grammar is a comma-separated list comes on several lines.
    derived: The clause gives each header's grammar only. The rule on repeated lines is HTTP's (RFC 9110, 5.3).
    faults: [producer-id-twice]
  header-forbidden-direction:
    clause: 6.12.1
    level: shall
    text: Routing-Binding travels in requests only, and the FQDN parameters of NF-Peer-Info each in its own direction.
    faults: [routing-binding-in-response]
  header-unexpected-direction:
    clause: 5.2.3
    level: should
    text: A header that is defined for requests stays out of responses, and the other way round.
    faults: [access-scope-in-response]
  header-repeated-identifier:
    clause: 6.13.2.1
    changeRequest: true
    level: should
    text: The correlation header has at most one identifier of each type.
    faults: [error-has-two-imsis]
  header-identifier-format:
    clause: 5.2.3
    changeRequest: true
    level: shall
    text: Identifiers of UEs, instances, sets, slices and hosts have the format of their type.
    derived: The grammar takes any token for most of these. The clauses describe each by reference to its data type, and we hold the value to that type.
    faults: [error-has-a-lettered-imsi]
  header-binding-identifiers:
    clause: 5.2.3.2.5
    level: shall
    text: A binding indication has the identifiers that its level needs.
    faults: [adds-binding-without-its-set]
  header-parameter-combination:
    clause: 5.2.3
    level: shall
    text: A header's parameter comes with those that it depends on, and without those that it excludes.
    faults: [adds-binding-with-half-a-group-update]
  header-parameter-value:
    clause: 5.2.3
    level: shall
    text: Flags, timestamps, addresses and assertions in headers hold what their clause prescribes.
    faults: [retransmitted-is-yes]
  header-percent-encoding:
    clause: 5.2.3.1
    level: shall
    text: A token in a header percent-encodes the characters that it cannot hold and the percent sign, and no others.
    faults: [encodes-dots-in-producer-id]
  header-repeated-scope:
    clause: 5.2.3.3.14
    changeRequest: true
    level: shall
    text: Other-Access-Scopes repeats no scope of Access-Scope.
    faults: [copies-scopes-to-other-scopes]
  header-discovery-value:
    clause: 5.2.3.2.7
    level: shall
    text: A discovery header has the type and format of its discovery parameter.
    faults: [adds-tai-as-array]
  problem-details-valid:
    clause: 5.2.7.1
    level: shall
    text: The body of an error is a valid ProblemDetails of TS 29.571.
    derived: The clause demands that a receiver handle ProblemDetails. We infer that a sender's must be valid.
    faults: [problem-status-is-text, nrf-id-is-a-uri]
  problem-details-media-type:
    clause: 5.2.7.1
    level: shall
    text: A ProblemDetails is sent as application/problem+json.
    derived: The clause demands that a receiver handle ProblemDetails under this media type. We infer that a sender must use it.
    faults: [problem-as-plain-json]
  error-names-its-originator:
    clause: 6.10.8.2
    level: should
    text: Whoever makes an error gives its type and identity in Server.
    faults: [no-server-header, server-is-product-name]
  body-matches-openapi:
    clause: "5.5"
    level: shall
    text: A body is valid against the OpenAPI definition of its operation.
    derived: The clause makes OpenAPI the language that defines the interfaces. We infer that a body must be valid against its definition.
    faults: [profile-has-bad-capacity]
  token-request-valid:
    spec: TS 29.510
    clause: 5.4.2.2.1
    level: shall
    text: A token request is a form with a valid AccessTokenReq, and has no Authorization header.
    faults: [token-request-as-text]
  token-request-encoded:
    clause: 5.2.10.3
    level: shall
    text: A form percent-encodes its reserved characters.
    faults: [token-request-unescaped]
  discovery-query-valid:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: A discovery query has its mandatory parameters, and each value has its parameter's type.
    faults: [discovery-without-requester-type]
  discovery-query-encoded:
    clause: 5.2.10.2
    level: shall
    text: A query percent-encodes its reserved characters.
    faults: [discovery-query-unescaped]
  own-profile-valid:
    spec: TS 29.510
    clause: 6.1.6.2.2
    level: shall
    text: The profile that a system registers is a valid NFProfile.
    faults: [profile-has-bad-capacity]
  own-subscription-valid:
    spec: TS 29.510
    clause: 6.1.6.2.16
    level: shall
    text: A status subscription is a valid SubscriptionData.
    faults: [subscription-has-bad-events, notification-uri-is-a-path]
  status-notification-accepted:
    spec: TS 29.510
    clause: 5.2.2.6.2
    level: shall
    text: A subscriber accepts the status notifications that it asked for.
    derived: The clause prescribes the answer on success, and 404 for a URI of no subscription. We infer that a valid notification succeeds.
    faults: [500-to-nrf-notification]
