# yaml-language-server: $schema=../schemas/catalogue.json
# What a consumer owes when it uses no SCP.
formatVersion: 1
role: consumer
capabilities:
  own-tokens:
    text: Communicates directly, and fetches its access tokens from the NRF itself.
    probe: consumer.direct.tokens-in-use
requirements:
  consumer-fetches-tokens:
    clause: 6.7.3
    level: may
    capability: own-tokens
    text: The consumer is set up to use OAuth 2.0 in direct communication.
    faults: [no-own-tokens]
  own-token-request-names-its-service:
    spec: TS 29.510
    clause: 5.4.2.2.1
    level: shall
    text: A token request has the name of the service that the consumer is about to call in its scope.
    faults: [own-token-for-another-service]
  own-token-is-sent-as-bearer:
    clause: 6.7.3
    level: shall
    text: A token that the consumer fetched from the NRF itself goes into Authorization as Bearer credentials.
    faults: [own-token-without-scheme]
  own-token-fits:
    clause: 6.7.3
    level: should
    text: A token that the consumer fetched is its own, and is sent only for the services and producers that it names, until its expiry.
    derived: TS 33.501 13.4.1.1.2, to which the clause refers, allows reuse within these limits. We infer that reuse beyond them is not allowed.
    faults: [own-cache-by-scope-alone, own-cache-ignores-scope, own-cache-ignores-expiry]
  refused-own-token-is-replaced:
    clause: 6.7.3
    level: should
    text: A token that met a Bearer challenge is not sent with later requests.
    derived: The clause forbids it on a repeat of the same request. We infer that a token which the producer refused is of no use for the next.
    faults: [keeps-refused-own-token]
  tokenless-challenge-is-not-repeated:
    clause: 6.7.3
    level: shall
    text: In direct communication, a challenged request is not repeated without a token.
    faults: [repeats-without-token]
  consumer-heeds-validity-period:
    spec: TS 29.510
    clause: 5.3.2.2
    level: should
    text: A discovery result is not used past its validity period (6.2.6.2.2).
    derived: The clause lets a result be cached during that period. We infer that it should not be used after it.
    faults: [keeps-producer-for-ever, reselects-by-an-old-result]
