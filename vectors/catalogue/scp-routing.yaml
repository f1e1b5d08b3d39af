# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: scp
requirements:
  via-on-requests:
    clause: 5.2.2.2
    level: shall
    text: The SCP adds a Via entry to every request that it forwards.
    faults: [no-via-on-requests]
  via-on-errors:
    clause: 6.10.8.3
    level: shall
    text: The SCP adds a Via entry with its type and FQDN to every error that it passes on.
    faults: [no-via-on-errors]
  via-format:
    clause: 5.2.2.2
    level: should
    text: The SCP's Via entry gives the protocol as 2.0 and its name as SCP-<FQDN>.
    faults: [via-says-http-1]
  nrf-requests-identify-the-scp:
    clause: 5.2.2.2
    level: shall
    text: The User-Agent of the SCP's own requests to the NRF identifies the SCP, not the consumer.
    faults: [nrf-requests-as-consumer]
