# yaml-language-server: $schema=../schemas/vector.json
id: scp.interception.request
title: A request and a notification that have the URI of their receiver reach it
needs: [interception]
given:
  udm: { prefix: /site-a }
steps:
  - send: nudm-sdm/subscribe
    intercepted: true
    headers: { 3gpp-Sbi-Access-Scope: [] }
    expect:
      - requirement: acts-as-interception-proxy
        reached: [udm]
        udm: { right: [authority, path, body] }
  - send: nudm-sdm/notify
    intercepted: true
    expect:
      - requirement: acts-as-interception-proxy
        reached: [consumer]
        consumer: { right: [authority, path, body] }
