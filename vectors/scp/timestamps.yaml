# yaml-language-server: $schema=../schemas/vector.json
id: scp.timestamps.deadline
title: Sender-Timestamp and Max-Rsp-Time still add up to the consumer's deadline
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-Sender-Timestamp: <two-seconds-ago>
      3gpp-Sbi-Max-Rsp-Time: "60000"
    assume:
      - udm: { requests: { atLeast: 1 } }
    onlyIf:
      match: { udm: { headers: { 3gpp-Sbi-Sender-Timestamp: present, 3gpp-Sbi-Max-Rsp-Time: present } } }
      otherwise: The SCP does not pass these optional headers on.
    expect:
      - requirement: deadline-is-kept
        udm: { right: [deadline] }
