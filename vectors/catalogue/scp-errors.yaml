# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: scp
capabilities:
  retry-info:
    text: Obeys 3gpp-Sbi-Retry-Info.
    restsOn: [reselection]
    probe: scp.errors.no-retries
requirements:
  status-crosses:
    clause: 5.2.7.4
    level: shall
    text: The SCP passes on a producer's error with its status and body.
    derived: The clause demands that the SCP be able to forward the status codes. We infer that it does so when it does not retry, and with the body.
    faults: [server-errors-become-502, congestion-becomes-503, unusual-statuses-become-500, refused-assertion-is-401]
  relayed-error-keeps-its-originator:
    clause: 6.10.8.2
    level: shall
    text: Server tells who made an error, so one that is passed on keeps the producer's and never has the SCP's.
    derived: The clause has a client take Server as the error's originator. We infer that an SCP may not change it on an error that it relays.
    faults: [signs-relayed-errors]
  empty-result-gets-400:
    clause: 6.10.8.2
    level: shall
    text: When the NRF finds no producer, the SCP answers 400 NF_DISCOVERY_FAILURE.
    faults: [no-match-is-504]
  nrf-4xx-gets-4xx:
    clause: 6.10.8.2
    level: shall
    text: When the NRF answers a discovery with a 4xx other than 429, the SCP answers a 4xx with a cause.
    faults: [nrf-4xx-is-502]
  nrf-failure-gets-502:
    clause: 6.10.8.2
    level: shall
    text: When the NRF answers a discovery with a 5xx or 429, the SCP answers 502 NF_DISCOVERY_ERROR.
    faults: [nrf-failure-is-500, passes-on-nrf-429]
  unreachable-nrf-gets-504:
    clause: 6.10.8.2
    level: shall
    text: When the NRF is unreachable, the SCP answers 504 NRF_NOT_REACHABLE.
    faults: [unreachable-nrf-blames-target]
  nrf-error-names-the-scp:
    clause: 6.10.8.2
    level: shall
    text: An error that the NRF caused has a Server header that names the SCP.
    faults: [no-server-header, server-is-product-name]
  no-retry-is-obeyed:
    clause: 6.10.8.1
    level: should
    text: After an error with no-retry=true, the SCP tries no producer again.
    faults: [retries-despite-no-retry]
  response-info-is-passed-on:
    clause: 6.10.8.1
    level: shall
    text: An error with no-retry or request-retransmitted reaches the sender with that Response-Info.
    faults: [drops-response-info]
  retransmission-is-reported:
    clause: 6.10.8.1
    level: shall
    text: When the SCP tried an alternative, its error says request-retransmitted=true.
    faults: [drops-response-info]
  retransmission-is-not-invented:
    clause: 5.2.3.3.8
    level: shall
    text: When it tried none, the error does not say so.
    faults: [always-says-retransmitted]
  supports-retry-info:
    clause: 5.2.3.3.13
    level: may
    capability: retry-info
    text: A request with no-retries is forwarded once.
    faults: [ignores-retry-info]
  no-retries-holds-after-a-challenge:
    clause: 5.2.3.3.13
    level: should
    text: An SCP that obeys no-retries does not repeat such a request with another token either.
    derived: The clause has the request sent only once, and 6.10.11.2.3 has a challenged one repeated without naming this exception. So a miss only warns.
    faults: [repeats-despite-no-retries]
  bad-header-gets-400:
    clause: 5.2.7.4
    level: should
    text: A request whose routing header is malformed is answered, and with 400 if the SCP does not forward it.
    faults: [bad-header-is-500]
  cause-has-its-status:
    clause: 5.2.7.4
    level: shall
    text: An error that the SCP makes with a cause of table 5.2.7.4-1 has that cause's status.
    derived: The clause demands that the SCP be able to make its errors as the table defines them. We infer that it does not pair them otherwise.
    faults: [bad-header-is-422]
  cause-has-its-parameters:
    clause: 5.2.7.4
    level: shall
    text: An error about a missing, wrong or unsupported parameter or header names it in invalidParams.
    faults: [bad-header-is-not-named]
