# yaml-language-server: $schema=../schemas/catalogue.json
# Transport, assertions, and the security assurance tests of TS 33.117 that concern an SCP.
formatVersion: 1
role: scp
capabilities:
  assertion-for-the-nrf:
    text: Puts the consumer's client credentials assertion on its token request.
    restsOn: [delegated-authorization]
    probe: scp.security.assertion-for-the-nrf
requirements:
  transport-is-protected:
    clause: 6.10.1
    level: shall
    text: TLS protects the links of an SCP unless the network is secured by other means.
    notObservable: Whether the network is secured by other means is a fact of the deployment.
  same-security-as-direct:
    clause: 6.10.1
    level: shall
    text: Indirect communication is as secure as direct communication.
    notObservable: It is a property of the whole deployment, defined in TS 33.501.
  authorization-follows-33-501:
    clause: 6.10.11.1
    level: shall
    text: A request that came with the consumer's own token reaches the producer with a token for the two (TS 33.501 13.4.1.3.1).
    faults: [token-not-forwarded]
  assertions-reach-the-producer:
    clause: 6.7.5.1
    level: shall
    text: Where client credentials assertions are in use, each request reaches the producer with its own, and with a source NF's (6.7.5.2).
    faults: [drops-assertion, drops-source-assertion]
  assertion-reaches-the-nrf:
    clause: 6.7.5.1
    level: may
    text: The SCP's token request has the consumer's assertion. A network may use assertions towards producers alone.
    capability: assertion-for-the-nrf
    faults: [no-assertion-for-the-nrf]
  flawed-body-is-not-mended:
    spec: TS 33.117
    clause: 4.3.6.3
    level: shall
    text: A body with a repeated key, or nested too deeply (4.3.6.4), is rejected or passed on as it is, and the SCP goes on serving.
    derived: The test has the receiver of such a body reject it. An SCP need not read a body, but one that mends it keeps the producer from doing so.
    faults: [merges-duplicate-keys]
