# yaml-language-server: $schema=../schemas/catalogue.json
# Connections, next-hop SCPs, SEPPs and interception.
formatVersion: 1
role: scp
capabilities:
  depth-control:
    text: Is set up to add 3gpp-Sbi-Max-Forward-Hops to a request that has none.
    restsOn: [hop-limit]
  interception:
    text: Is set up to intercept the cleartext requests of NFs that know of no SCP.
requirements:
  connections-are-hop-by-hop:
    clause: 6.10.2.2
    level: shall
    text: Each hop has its own connection, and CONNECT is not used.
    faults: [tunnels-with-connect]
  connections-are-managed:
    clause: 6.10.2.2
    level: shall
    text: The SCP manages its connections as 5.2.6 says, so after a peer's graceful GOAWAY it opens a new one.
    faults: [stays-away-after-goaway]
  stream-limit-is-kept:
    clause: 5.2.1
    level: shall
    text: The SCP opens no more streams on a connection than the peer allows, once it has acknowledged that limit.
    derived: The clause demands HTTP/2 as RFC 9113 defines it, and the duty is in 5.1.2 there.
    faults: [ignores-stream-limit]
  informational-answer-is-not-final:
    clause: 5.2.7.4
    level: shall
    text: The answer that follows a 1xx is passed back.
    derived: The clause has the SCP pass on a producer's answer. We infer that it reads a 1xx as HTTP says (RFC 9110 15.2).
    faults: [stumbles-over-1xx]
  silent-peer-gets-5xx:
    clause: 5.2.7.4
    level: should
    text: When the SCP gives up on a producer or an NRF that does not answer, it answers 504 or another 5xx.
    derived: The table has 504 for a request that timed out and for a peer that cannot be reached. No clause says how long an SCP waits.
    faults: [silence-is-400]
  https-authority-is-an-fqdn:
    clause: 6.10.2.4
    level: shall
    text: With https, the authority of a forwarded request is an FQDN.
    faults: [keeps-own-authority]
  other-plmn-goes-through-the-sepp:
    clause: 6.10.2.3
    level: shall
    text: A request for another PLMN goes to the SEPP's apiRoot, with its Target-apiRoot (6.1.4.3.3).
    faults: [next-hop-loses-target]
  inter-plmn-headers-cross:
    clause: 5.2.3.2.1
    level: shall
    text: The SEPP gets the sender's Originating-Network-Id and Interplmn-Purpose.
    derived: The sender writes both for the SEPP, and an SCP may only add one that is missing (6.14). We infer that it leaves them alone.
    faults: [drops-inter-plmn-headers]
  originating-network-is-added:
    clause: 5.2.3.2.1
    level: should
    text: Towards the SEPP, the SCP adds a missing Originating-Network-Id if it can tell the sender's PLMN.
    notObservable: Only the SCP knows whether it can tell.
  next-hop-prefix-is-added:
    clause: 6.10.2.4
    level: shall
    text: A request to a next-hop SCP gains that SCP's deployment prefix.
    faults: [omits-next-hop-prefix]
  next-hop-gets-the-default-subscription-path:
    clause: 6.10.2.4
    level: shall
    text: The pseudo URI of a default subscription is replaced before a next-hop SCP too.
    faults: [keeps-pseudo-uri]
  next-hop-gets-the-selected-target:
    clause: 6.10.2.5
    level: shall
    text: An SCP that selects or reselects the target gives a next-hop SCP its apiRoot in Target-apiRoot.
    faults: [next-hop-gets-the-old-target]
  next-hop-gets-the-discovery-headers:
    clause: 6.10.3.2
    level: shall
    text: An SCP that leaves discovery to a next-hop SCP forwards the discovery headers.
    faults: [delegates-without-the-requester]
  hop-limit-is-added:
    clause: 6.10.10.2
    level: shall
    text: Where hops are counted, the SCP adds Max-Forward-Hops to a request that has none.
    faults: [adds-no-hop-limit]
  acts-as-interception-proxy:
    clause: 6.10.2A.1
    level: shall
    text: An SCP that the NFs do not know of intercepts their cleartext requests.
    faults: [does-not-intercept]
  scp-redirection-has-a-target:
    clause: 6.10.9.1
    level: shall
    text: An SCP that redirects to another SCP gives SCP_REDIRECTION, targetScp and a Location.
    notObservable: Only the SCP's own load or policy makes it redirect, and the lab can cause neither.
