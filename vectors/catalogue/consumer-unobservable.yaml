# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: consumer
requirements:
  consumer-supports-oauth2:
    clause: 6.7.3
    level: shall
    text: Every consumer is able to use OAuth 2.0 with client credentials.
    notObservable: A consumer that is set up without it looks the same as one that lacks it.
  required-features-are-sent:
    clause: 6.10.6
    level: shall
    text: A request that creates a resource names the features that it depends on as a discovery header.
    notObservable: Only the consumer knows which features it depends on.
  consumer-tells-who-failed:
    clause: 6.10.8.2
    level: shall
    text: The consumer reads Server, Via and Response-Info to tell who made an error, and whether it was retried (6.10.8.1, 6.10.8.3).
    notObservable: What it concludes stays inside the consumer.
  consumer-clock-is-synchronized:
    clause: 6.11.2.1
    level: shall
    text: A client that stamps its requests keeps its clock by NTP.
    notObservable: How a clock is set does not show on the interface.
  consumer-correlation-follows-policy:
    clause: 6.13.2.1
    level: should
    changeRequest: true
    text: The choice of identifier respects the interface's security rules and the operator's policy.
    notObservable: The policy is not known to the suite.
  correlation-without-supi-is-apt:
    clause: 6.13.2.2
    level: should
    changeRequest: true
    text: Without a SUPI, the header has the known identity that suits the message best.
    notObservable: Which identities the consumer knows, and which suits best, is its own judgement.
  consumer-balances-by-load:
    clause: 6.3.3.1
    level: shall
    text: With LC-H, the consumer balances its producers by their newest load reports.
    notObservable: The clause sets no measure of balance, so no split of the traffic would be wrong.
  consumer-gives-its-features:
    clause: 6.6.2
    level: shall
    text: A request that creates a resource says which optional features the consumer supports.
    notObservable: Only the consumer knows which it supports, and the APIs let one that supports none leave the member out.
