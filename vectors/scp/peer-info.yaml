# yaml-language-server: $schema=../schemas/vector.json
id: scp.peer-info.forwarded
title: The source of NF-Peer-Info crosses in both directions
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>; dstinst=<udm.nfinst>
    answer:
      udm:
        headers:
          3gpp-Sbi-NF-Peer-Info: srcinst=<udm.nfinst>; dstinst=<consumer.nfinst>
    assume:
      - response: { from: udm }
    expect:
      - requirement: peer-info-crosses
        udm: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcinst: <consumer.nfinst> } } } }
        response: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcinst: <udm.nfinst> } } } }
---
id: scp.peer-info.source-scp
title: The SCP adds itself to NF-Peer-Info as the source SCP
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>; dstinst=<udm.nfinst>
    expect:
      - requirement: supports-peer-info
        udm: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcscp: any } } } }
---
id: scp.peer-info.both-directions
title: The SCP turns from destination SCP into source SCP, in the request and in the response
needs: [peer-info]
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    onlyIf:
      match: { udm: { headers: { Via: present } } }
      otherwise: The SCP adds no Via entry, so its name is unknown. That is reported under via-on-requests.
  - send: nudm-sdm/get-smf-select-data
    route: api-root
    headers:
      3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>; dstinst=<udm.nfinst>; dstscp=<scp.name>
    answer:
      udm:
        headers:
          3gpp-Sbi-NF-Peer-Info: srcinst=<udm.nfinst>; dstinst=<consumer.nfinst>; dstscp=<scp.name>
    assume:
      - response: { from: udm }
    expect:
      - requirement: scp-components-are-updated
        udm: &updated { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcscp: any }, lacks: { dstscp: <scp.name> } } } }
        response: *updated
---
id: scp.peer-info.own-error
title: The SCP's own error has NF-Peer-Info from itself to the sender
needs: [peer-info]
given:
  udm: { down: true }
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    headers:
      3gpp-Sbi-NF-Peer-Info: srcinst=<consumer.nfinst>; dstinst=<udm.nfinst>
    assume:
      - response: { status: [4xx, 5xx], from: scp }
    expect:
      - requirement: own-error-has-peer-info
        response: { headers: { 3gpp-Sbi-NF-Peer-Info: { has: { srcscp: any, dstinst: <consumer.nfinst> } } } }
