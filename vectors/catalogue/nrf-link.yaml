# yaml-language-server: $schema=../schemas/catalogue.json
# What a system of any role owes its NRF. The faults are the reference SCP's.
formatVersion: 1
role: any
requirements:
  heartbeat-within-timer:
    spec: TS 29.510
    clause: 5.2.2.3.2
    level: shall
    text: A registered NF contacts the NRF at the interval that the NRF gave it.
    faults: [no-heartbeat, heartbeat-ignores-timer]
  nrf-request-media-type:
    spec: TS 29.510
    clause: 6.1.2.2.2
    level: shall
    text: A heartbeat or other patch is sent as application/json-patch+json, and a profile or subscription as application/json.
    faults: [heartbeat-as-plain-json, profile-as-text]
  nrf-patch-valid:
    spec: TS 29.510
    clause: 6.1.3.3.3.3
    level: shall
    text: A heartbeat or other partial update is a JSON Patch.
    faults: [heartbeat-is-a-merge-patch, heartbeat-path-has-no-slash]
  heartbeat-is-unconditional:
    spec: TS 29.510
    clause: 6.1.2.2.5
    level: shall
    text: A heartbeat has no If-Match.
    faults: [heartbeat-has-if-match]
  own-instance-id:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: An NF registers at the URI of its own instance id, which is a UUID of version 4.
    faults: [profile-names-another-instance]
  own-prefixes-are-paths:
    spec: TS 29.510
    clause: 6.1.6.2.3
    level: shall
    text: The API prefix and the callback prefixes in a profile are path segments, and so is an SCP's own prefix (TS 29.500 6.10.2.4).
    faults: [api-prefix-is-a-url, scp-prefix-is-a-url]
  own-addresses-are-whole:
    spec: TS 29.510
    clause: 6.1.6.2.2
    level: shall
    text: A profile with an https service has an FQDN, and its default callbacks (6.1.6.2.4) are URIs.
    faults: [https-service-without-fqdn, default-callback-is-a-path]
  own-services-are-distinct:
    spec: TS 29.510
    clause: 6.1.6.2.3
    level: shall
    text: Each service of a profile has an id of its own, which is its key in the map (6.1.6.2.2), and lists no version twice.
    faults: [service-map-keyed-by-name]
