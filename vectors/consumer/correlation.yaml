# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.correlation.in-use
title: A request carries the correlation header
steps:
  - trigger: plain
    expect:
      - requirement: consumer-sends-correlation
        request:
          headers:
            3gpp-Sbi-Correlation-Info: present
---
id: consumer.correlation.supi
title: The correlation header holds the SUPI
needs: [correlation]
steps:
  - trigger: plain
    expect:
      - requirement: correlation-holds-the-supi
        request:
          headers:
            3gpp-Sbi-Correlation-Info: { includes: <supi> }
---
id: consumer.correlation.not-carried-over
title: The identifier on a notification or an answer stays off another UE's request
needs: [correlation]
steps:
  - trigger: subscribe
    answer: { headers: { 3gpp-Sbi-Correlation-Info: <supi> } }
  - notify: {}
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
  - trigger: plain
    ue: 2
    expect:
      - requirement: correlation-holds-the-supi
        request: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi-2> } } }
---
id: consumer.correlation.echoed
title: The answer to a notification names that notification's UE, not the one that the consumer dealt with last
steps:
  - trigger: subscribe
  - { trigger: subscribe, ue: 2 }
  - notify: {}
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    onlyIf:
      match: { response: { headers: { 3gpp-Sbi-Correlation-Info: present } } }
      otherwise: The consumer does not echo the header, which it need not.
    expect:
      - requirement: notification-answer-names-its-ue
        response: { headers: { 3gpp-Sbi-Correlation-Info: { includes: <supi> } } }
