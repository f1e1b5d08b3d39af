# yaml-language-server: $schema=../schemas/vector.json
id: scp.loops.own-name
title: A request whose Via names the SCP is not forwarded
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    onlyIf:
      match: { udm: { headers: { Via: present } } }
      otherwise: The SCP adds no Via entry, so its name is unknown. That is reported under via-on-requests.
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    headers:
      Via: 2.0 <scp.name>
    expect:
      - requirement: detects-loops
        udm: { requests: 0 }
---
id: scp.loops.own-name-among-others
title: A loop gets 400, wherever in Via the SCP's name stands
needs: [loop-detection]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    onlyIf:
      match: { udm: { headers: { Via: present } } }
      otherwise: The SCP adds no Via entry, so its name is unknown. That is reported under via-on-requests.
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    headers:
      Via: 2.0 SCP-edge.example.org, HTTP/2.0 <scp.name>, 2.0 SCP-core.example.org
    expect: &rejected
      - requirement: loop-gets-400
        response: { status: 400, problem: { cause: MSG_LOOP_DETECTED } }
  - send: nudm-uecm/register-amf
    route: api-root
    headers:
      Via: [2.0 <scp.name>, 2.0 SCP-core.example.org]
    expect: *rejected
---
id: scp.loops.similar-name
title: A Via entry that merely contains the SCP's name is no loop
needs: [loop-detection]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    onlyIf:
      match: { udm: { headers: { Via: present } } }
      otherwise: The SCP adds no Via entry, so its name is unknown. That is reported under via-on-requests.
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    headers:
      Via: 2.0 <scp.name>.example.org
    expect: &forwarded
      - requirement: only-its-whole-name-is-a-loop
        reached: [udm]
  - send: nudm-uecm/register-amf
    route: api-root
    headers:
      Via: 2.0 SCP-other-<scp.name>
    expect: *forwarded
