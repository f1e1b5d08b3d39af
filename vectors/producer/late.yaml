# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.late.timely
title: A request whose sender still waits is served
steps:
  - send: plain
    assume: { response: { status: 2xx } }
  # The longest that the header can say, for a clock that differs from the lab's.
  - send: plain
    headers: { 3gpp-Sbi-Sender-Timestamp: <now>, 3gpp-Sbi-Max-Rsp-Time: "99999" }
    expect:
      - requirement: timely-request-is-served
        response: { status: 2xx }
---
id: producer.late.detected
title: A request whose sender has given up gets 504
steps:
  - send: plain
    headers: { 3gpp-Sbi-Sender-Timestamp: <long-ago>, 3gpp-Sbi-Max-Rsp-Time: "1000" }
    onlyIf:
      match: { response: { comes: yes } }
      otherwise: The producer drops a late request, as it may.
    expect:
      - requirement: producer-rejects-late-requests
        response: { status: 504, problem: { cause: TIMED_OUT_REQUEST } }
---
id: producer.late.every-operation
title: Every operation is checked for lateness
needs: [late-requests]
steps:
  - send: each
    headers: { 3gpp-Sbi-Sender-Timestamp: <long-ago>, 3gpp-Sbi-Max-Rsp-Time: "1000" }
    expect:
      - requirement: late-request-is-noticed
        response: { status: 504 }
