# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: scp
capabilities:
  loop-detection:
    text: Rejects a request whose Via names it.
    probe: scp.loops.own-name
  hop-limit:
    text: Counts down 3gpp-Sbi-Max-Forward-Hops towards a next-hop SCP.
    probe: scp.next-hop.hops-counted-down
  peer-info:
    text: Names itself in 3gpp-Sbi-NF-Peer-Info.
    probe: scp.peer-info.source-scp
  unknown-headers:
    text: Passes on headers that it does not know.
    probe: scp.routing.unknown-headers
requirements:
  authority-is-the-receivers:
    clause: 6.10.2.4
    level: shall
    text: A forwarded request has the authority of its receiver, be that the target NF or the next SCP.
    faults: [keeps-own-authority]
  path-has-the-receivers-prefix:
    clause: 6.10.2.4
    level: shall
    text: A forwarded request's path loses the SCP's deployment prefix and gains its receiver's.
    faults: [keeps-own-prefix, ignores-target-prefix, notification-loses-prefix, next-hop-loses-target, decodes-the-uri]
  cache-key-is-removed:
    clause: 6.10.2.4
    level: shall
    text: The ck parameter is removed, and the rest of the query stays.
    faults: [keeps-cache-key, drops-query]
  target-api-root-is-removed:
    clause: 6.10.2.4
    level: shall
    text: Target-apiRoot does not reach the target NF.
    faults: [keeps-target-api-root]
  request-crosses-unchanged:
    clause: 6.1.1
    level: shall
    text: As an HTTP proxy, the SCP forwards a request's method, query, end-to-end headers and content.
    derived: The clause refers to HTTP's routing rules (RFC 9110, 7). No sentence of TS 29.500 says that an SCP leaves the rest of a request alone.
    faults:
      [
        every-method-is-post,
        drops-query,
        encodes-query-twice,
        body-as-text,
        drops-a-json-member,
        drops-body-after-challenge,
        drops-query-on-reselection,
        overlap-swaps-bodies,
        patch-becomes-put,
        drops-content-encoding,
        cuts-large-bodies,
        drops-standard-headers,
        empty-post-gains-a-body,
      ]
  response-crosses-unchanged:
    clause: 6.1.1
    level: shall
    text: As an HTTP proxy, the SCP passes back a response's end-to-end headers and content.
    derived: The clause refers to HTTP's routing rules (RFC 9110, 7). No sentence of TS 29.500 says that an SCP leaves the rest of a response alone.
    faults:
      [
        drops-a-json-member,
        drops-location,
        drops-challenge,
        drops-content-encoding,
        cuts-large-bodies,
        large-response-never-arrives,
        drops-standard-headers,
        response-as-text,
      ]
  relays-unknown-headers:
    clause: 6.1.1
    level: may
    capability: unknown-headers
    text: The SCP passes on a header that it does not know. HTTP lets a proxy be set up to block such fields.
    faults: [drops-unknown-headers]
  request-gains-nothing:
    clause: 6.1.1
    level: shall
    text: A forwarded request has no precondition, callback mark or consumer information that its sender did not give it.
    derived: The clause refers to HTTP's routing rules. Such a header changes what the request means, which no clause lets an SCP do.
    faults: [precondition-lingers]
  response-gains-nothing:
    clause: 6.1.1
    level: shall
    text: An answer that is passed back has no ETag, Location or challenge that its maker did not give it.
    derived: The clause refers to HTTP's routing rules. Such a header speaks for the producer, which no clause lets an SCP do.
    faults: [invents-etag]
  success-is-passed-back:
    clause: 5.2.7.4
    level: shall
    text: The sender gets an NF's 2xx with its status, and no 2xx that no NF gave.
    derived: The clause demands that the SCP be able to forward the status codes. We infer that it does, for answers of up to 64 KiB at least.
    faults: [success-is-always-200, large-response-never-arrives]
  too-large-gets-413:
    clause: 5.2.7.4
    level: shall
    text: A request that is too large for the SCP gets 413.
    faults: [large-request-is-500]
  any-user-agent-is-served:
    clause: 5.2.2.2
    level: shall
    text: A request is relayed whatever follows the NF type in its User-Agent.
    derived: The clause lets a client add any text after its type and a hyphen. We infer that an SCP may not refuse it for that.
    faults: [400-to-long-user-agent]
  address-follows-the-profile:
    spec: TS 29.510
    clause: 6.1.6.2.5
    level: shall
    text: A service that gives only a port is called at its NF's address (NOTE 3), and one with an address of its own at that one (6.1.6.2.3).
    faults: [uses-profile-address]
  user-agent-crosses:
    clause: 5.2.2.2
    level: shall
    text: A forwarded request keeps the User-Agent of the NF that sent it.
    faults: [replaces-user-agent]
  client-error-is-no-5xx:
    clause: 5.2.7.4
    level: should
    text: A request that the SCP rejects for the client's own mistake gets a 4xx.
    faults: [500-without-user-agent, bad-header-is-500]
  earlier-via-entries-stay:
    clause: 5.2.2.2
    level: should
    text: The SCP adds to Via and leaves the earlier entries, unless it hides the topology at a border (6.10.10.3).
    faults: [replaces-via]
  idempotency-key-crosses:
    clause: 5.2.8
    level: shall
    text: An idempotency key reaches the target unmodified, after a reselection too.
    faults: [drops-request-info]
  callback-header-crosses:
    clause: 5.2.3.2.1
    level: shall
    text: A forwarded notification keeps its 3gpp-Sbi-Callback header.
    faults: [drops-callback-header]
  next-hop-gets-the-target:
    clause: 6.10.2.5
    level: shall
    text: A next-hop SCP gets the Target-apiRoot of the request.
    faults: [next-hop-loses-target]
  next-hop-gets-the-routing-binding:
    clause: 6.12.1
    level: shall
    text: A next-hop SCP gets the Routing-Binding of the request.
    faults: [next-hop-loses-target]
  counts-hops:
    clause: 6.10.10.2
    level: may
    capability: hop-limit
    text: The SCP takes one off Max-Forward-Hops when it forwards to another SCP.
    faults: [ignores-hop-limit]
  hop-limit-is-enforced:
    clause: 6.10.10.2
    level: shall
    text: Where hops are counted, a request for another SCP with none left gets 502 MAX_SCP_HOPS_REACHED, and one with a hop left goes on.
    faults: [forwards-at-zero-hops]
  detects-loops:
    clause: 6.10.10.3
    level: may
    capability: loop-detection
    text: The SCP does not forward a request whose Via names it.
    faults: [no-loop-detection]
  loop-gets-400:
    clause: 6.10.10.3
    level: shall
    text: Where loops are detected, the SCP's name anywhere in Via gives 400 MSG_LOOP_DETECTED.
    faults: [loop-check-reads-last-entry]
  only-its-whole-name-is-a-loop:
    clause: 6.10.10.3
    level: shall
    text: Only an entry with the SCP's own FQDN is a loop.
    derived: The clause says when a request shall be rejected as a loop. We infer that it may not be rejected as one otherwise.
    faults: [loop-check-matches-part]
  redirect-to-another-path-is-passed-on:
    clause: 6.10.9.1
    level: shall
    text: A redirect whose Location has another path goes back to the sender.
    faults: [follows-every-redirect, drops-location]
  redirect-is-passed-on-or-followed:
    clause: 6.10.9.1
    level: shall
    text: Any other redirect goes back to the sender, or is followed, and the response then has the new apiRoot.
    faults: [no-target-api-root-in-response]
  redirects-are-limited:
    clause: 5.2.8
    level: should
    text: An SCP that follows redirects gives up on a circle of them.
    derived: The clause demands that retries be limited, and names no number. We count a followed redirect as one, and allow 64 requests.
    faults: [follows-redirect-circles]
  served-request-is-not-repeated:
    clause: 5.2.8
    level: should
    text: The SCP does not send a POST or a PATCH again once an NF has answered it with a 2xx.
    derived: The clause lets a client repeat at will only what is idempotent. We infer that a request which has taken effect is not sent again.
    faults: [repeats-served-request]
  deadline-is-kept:
    clause: 6.11.2.2
    level: shall
    text: An SCP that renews Sender-Timestamp shortens Max-Rsp-Time to match.
    faults: [restamps-without-adjusting]
  peer-info-crosses:
    clause: 6.13.3.2
    level: should
    text: NF-Peer-Info is passed on in requests and responses.
    faults: [drops-peer-info]
  supports-peer-info:
    clause: 6.13.3.2
    level: may
    capability: peer-info
    text: The SCP takes part in the optional peer information procedure, and names itself in srcscp.
    faults: [peer-info-not-updated]
  scp-components-are-updated:
    clause: 6.13.3.2
    level: shall
    text: An SCP that takes part sets srcscp and dstscp for the next leg, in requests and responses.
    faults: [keeps-destination-scp]
  own-error-has-peer-info:
    clause: 6.13.3.2
    level: should
    text: Its own error has NF-Peer-Info with itself as the source and the request's source as the destination.
    faults: [no-peer-info-on-errors]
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
  accepted-codings-cross:
    clause: 6.9.2.1
    level: should
    text: The Accept-Encoding of a producer's 415, and of its answer to OPTIONS, reaches the consumer.
    derived: The clause has the consumer learn the codings from this header. An SCP that recodes bodies may know better, so a miss only warns.
    faults: [drops-accept-encoding]
