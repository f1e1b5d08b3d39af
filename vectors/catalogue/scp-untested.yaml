# yaml-language-server: $schema=../schemas/catalogue.json
# The SCP's statements in 6.7.3 and 6.10 to 6.13 that no case checks.
formatVersion: 1
role: scp
requirements:
  transport-is-protected:
    clause: 6.10.1
    level: shall
    text: TLS protects the links of an SCP unless the network is secured by other means.
    notObservable: Whether the network is secured by other means is a fact of the deployment.
  same-security-as-direct:
    clause: 6.10.1
    level: shall
    text: Indirect communication is as secure as direct communication.
    notObservable: It is a property of the whole deployment, defined in TS 33.501.
  authorization-follows-33-501:
    clause: 6.10.11.1
    level: shall
    text: Authorization through an SCP follows TS 33.501 13.4.1.3.
    notYetTested: true
  connections-are-hop-by-hop:
    clause: 6.10.2.2
    level: shall
    text: Each hop has its own connection, and CONNECT is not used.
    notYetTested: true
  connections-are-managed:
    clause: 6.10.2.2
    level: shall
    text: The SCP manages its connections as 5.2.6 says.
    notYetTested: true
  other-plmn-goes-through-the-sepp:
    clause: 6.10.2.3
    level: shall
    text: A request for another PLMN goes to the SEPP.
    notYetTested: true
  https-authority-is-an-fqdn:
    clause: 6.10.2.4
    level: shall
    text: With https, the authority of a forwarded request is an FQDN.
    notYetTested: true
  next-hop-prefix-is-added:
    clause: 6.10.2.4
    level: shall
    text: A request to a next-hop SCP gains that SCP's deployment prefix.
    notYetTested: true
  next-hop-gets-the-default-subscription-path:
    clause: 6.10.2.4
    level: shall
    text: The pseudo URI of a default subscription is replaced before a next-hop SCP too.
    notYetTested: true
  next-hop-gets-the-selected-target:
    clause: 6.10.2.5
    level: shall
    text: An SCP that selects or reselects the target gives a next-hop SCP its apiRoot in Target-apiRoot.
    notYetTested: true
  acts-as-interception-proxy:
    clause: 6.10.2A.1
    level: shall
    text: An SCP that the NFs do not know of intercepts their cleartext requests.
    notYetTested: true
  next-hop-gets-the-discovery-headers:
    clause: 6.10.3.2
    level: shall
    text: An SCP that leaves discovery to a next-hop SCP forwards the discovery headers.
    notYetTested: true
  unsupported-factor-may-be-rejected:
    clause: 6.10.3.2
    level: may
    text: By policy, the SCP rejects a factor that it does not support with 400 INVALID_DISCOVERY_PARAM.
    notObservable: It depends on the operator's policy. The selection cases accept it.
  known-versions-may-be-listed:
    clause: 6.10.3.2
    level: may
    text: The 400 INVALID_API lists the versions that producers do offer.
    notYetTested: true
  default-subscription-by-message-class:
    clause: 6.10.3.3
    level: shall
    text: An N1 or N2 notification goes to the default subscription of its message class.
    notYetTested: true
  alternate-chf-may-be-added:
    clause: 6.10.3.5
    level: may
    text: An SCP that selected a CHF names its partner in Alternate-Chf-Id.
    notYetTested: true
  present-alternate-chf-is-kept:
    clause: 6.10.3.5
    level: shall
    text: An Alternate-Chf-Id that is already in a response crosses unmodified.
    notYetTested: true
  reselects-from-the-instance-id:
    clause: 6.10.5.1
    level: shall
    text: With target-nf-instance-id alone, the SCP can reselect in that instance or its set.
    notYetTested: true
  default-subscription-is-reselected:
    clause: 6.10.5.2
    level: shall
    text: When it reselects the consumer of a default notification, the SCP takes the new consumer's registered URI.
    notYetTested: true
  no-match-may-be-explained:
    clause: 6.10.6
    level: may
    text: The 400 NF_DISCOVERY_FAILURE says why in noProfileMatchInfo.
    notYetTested: true
  attempts-may-be-listed:
    clause: 6.10.8.1
    level: may
    text: Response-Info lists the instances that the SCP tried, or says that it tried no other.
    notYetTested: true
  scp-redirection-has-a-target:
    clause: 6.10.9.1
    level: shall
    text: An SCP that redirects to another SCP gives SCP_REDIRECTION, targetScp and a Location.
    notObservable: Only the SCP's own load or policy makes it redirect, and the lab can cause neither.
  hop-limit-is-added:
    clause: 6.10.10.2
    level: shall
    text: Where hops are counted, the SCP adds Max-Forward-Hops to a request that has none.
    notYetTested: true
  scopes-may-be-intersected:
    clause: 6.10.11.2.1
    changeRequest: true
    level: may
    text: The SCP narrows the requested scopes to those in the producer's profile.
    notObservable: It is a free choice with no duty attached. Every token case accepts both ways.
  new-token-heeds-the-challenge:
    clause: 6.10.11.2.3
    level: should
    text: A token requested after a challenge has the scopes or claims that the challenge asked for.
    notYetTested: true
  default-subscription-binding-is-fetched:
    clause: 6.12.4
    level: shall
    text: For a default notification to one instance, the SCP takes the binding from that consumer's profile.
    notYetTested: true
  consumer-is-reselected-at-instance-level:
    clause: 6.12.4
    level: shall
    text: With no service in the binding, a notification goes to the address in the other consumer's NF profile.
    notYetTested: true
  reselects-within-the-backup-amfs-service-set:
    clause: 6.12.1
    level: should
    text: In a backup AMF, reselection prefers the equivalent service set.
    notYetTested: true
  peer-info-destination-may-be-updated:
    clause: 6.13.3.2
    level: may
    text: After a reselection, the SCP puts the new receiver in NF-Peer-Info.
    notYetTested: true
