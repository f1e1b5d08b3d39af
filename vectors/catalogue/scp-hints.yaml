# yaml-language-server: $schema=../schemas/catalogue.json
# What an SCP may tell its peers beyond what it must.
formatVersion: 1
role: scp
capabilities:
  version-hints:
    text: Lists the API versions on offer when it has none that fits.
    probe: scp.hints.known-versions
  no-match-reasons:
    text: Says why no producer matches.
    probe: scp.hints.no-match
  attempt-lists:
    text: Lists the NF instances that it tried in 3gpp-Sbi-Response-Info.
    restsOn: [reselection]
    probe: scp.hints.attempts
  peer-info-destination:
    text: Names the reselected NF in 3gpp-Sbi-NF-Peer-Info.
    restsOn: [reselection]
    probe: scp.hints.new-destination
  alternate-chf:
    text: Names the partner of the CHF that it selected.
    probe: scp.hints.alternate-chf
requirements:
  known-versions-may-be-listed:
    clause: 6.10.3.2
    level: may
    capability: version-hints
    text: The 400 INVALID_API lists the versions that producers do offer.
    faults: [lists-no-versions]
  no-match-may-be-explained:
    clause: 6.10.6
    level: may
    capability: no-match-reasons
    text: The 400 NF_DISCOVERY_FAILURE says why in noProfileMatchInfo.
    faults: [explains-no-mismatch]
  attempts-may-be-listed:
    clause: 6.10.8.1
    level: may
    capability: attempt-lists
    text: Response-Info lists the instances that the SCP tried.
    faults: [lists-no-attempts]
  peer-info-destination-may-be-updated:
    clause: 6.13.3.2
    level: may
    capability: peer-info-destination
    text: After a reselection, the SCP puts the new receiver in NF-Peer-Info.
    faults: [keeps-old-destination]
  alternate-chf-may-be-added:
    clause: 6.10.3.5
    level: may
    capability: alternate-chf
    text: An SCP that selected a CHF names its partner in Alternate-Chf-Id.
    faults: [names-no-alternate-chf]
  present-alternate-chf-is-kept:
    clause: 6.10.3.5
    level: shall
    text: An Alternate-Chf-Id that is already in a response crosses unmodified.
    faults: [drops-alternate-chf, adds-second-producer-id]
