# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: producer
requirements:
  tokenless-policy-is-local:
    clause: 6.7.3
    level: shall
    text: Local configuration decides whether a request without a token is served.
    notObservable: The configuration cannot be seen, and either outcome is allowed.
  producer-tells-who-failed:
    clause: 6.10.8.2
    level: shall
    text: The producer reads Server and Via to tell who made an error (6.10.8.3).
    notObservable: What it concludes stays inside the producer.
  producer-clock-is-synchronized:
    clause: 6.11.2.1
    level: shall
    text: A server that looks for late requests keeps its clock by NTP.
    notObservable: How a clock is set does not show on the interface.
  binding-names-all-who-can-serve:
    clause: 6.12.1
    level: shall
    text: An indication covers every instance that shares the context, and is not sent for a context that only one instance can serve.
    notObservable: Which instances share a context is known only to the vendor.
  one-binding-for-resource-and-subscription:
    clause: 6.12.4
    level: shall
    text: A resource and the subscription created with it are bound to the same producers.
    notObservable: The suite sees one instance, not where the others keep their state.
  producer-correlation-follows-policy:
    clause: 6.13.2.1
    level: should
    changeRequest: true
    text: The choice of identifier respects the interface's security rules and the operator's policy.
    notObservable: The policy is not known to the suite.
