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
