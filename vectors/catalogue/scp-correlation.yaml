# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: scp
capabilities:
  correlation-echo:
    text: Echoes the correlation header on its own errors.
    probe: scp.correlation.echoed-on-own-error
requirements:
  correlation-crosses-in-requests:
    clause: 6.13.2.2
    changeRequest: true
    level: should
    text: The correlation header of a request or notification is forwarded unmodified.
    faults:
      [
        drops-correlation,
        drops-correlation-on-notifications,
        lower-cases-correlation,
        decodes-correlation,
        first-correlation-id-only,
        drops-extension-correlation,
        truncates-long-correlation,
        drops-correlation-after-challenge,
        overlap-swaps-correlation,
        drops-correlation-from-delete,
        drops-correlation-on-third-attempt,
      ]
  correlation-crosses-in-responses:
    clause: 6.13.2.2
    changeRequest: true
    level: should
    text: The correlation header of a response, successful or not, is forwarded unmodified.
    faults:
      [
        drops-correlation,
        drops-correlation-on-errors,
        response-takes-request-correlation,
        lower-cases-correlation,
        drops-correlation-from-redirects,
      ]
  correlation-is-copied-to-discovery:
    clause: 6.13.2.2
    level: should
    text: A discovery that a request causes carries that request's correlation header, unmodified.
    faults: [drops-correlation-on-discovery, drops-correlation-on-consumer-discovery]
  correlation-is-copied-on-reselection:
    clause: 6.13.2.2
    level: should
    text: A reselected NF gets the correlation header too, unmodified.
    faults: [drops-correlation-on-reselection]
  echoes-correlation:
    clause: 6.13.2.2
    changeRequest: true
    level: may
    capability: correlation-echo
    text: An error that the SCP makes echoes the request's identifier.
    faults: [no-correlation-echo]
  own-error-correlation-is-the-same:
    clause: 6.13.2.2
    changeRequest: true
    level: should
    text: An error that the SCP makes has the request's identifier or none, and none if the request had none.
    faults: [error-invents-correlation]
  correlation-is-not-carried-over:
    clause: 6.13.2.1
    changeRequest: true
    level: should
    text: A message that came without a correlation header does not leave with another UE's.
    derived: The clause has the header name the UE that the message is about. We infer that an SCP should not make it name another.
    faults: [correlation-lingers]
