# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: scp
capabilities:
  delegated-discovery:
    text: Finds a producer from discovery factors alone (model D).
    probe: scp.selection.delegated
  selection-info:
    text: Obeys 3gpp-Sbi-Selection-Info.
    probe: scp.selection.forced-reselection
requirements:
  discovers-for-consumers:
    clause: 6.10.3.1
    level: may
    capability: delegated-discovery
    text: The SCP discovers and selects a producer when the request names neither a set nor an instance.
    faults: [no-delegated-discovery]
  selects-within-the-named-set:
    clause: 6.10.5.1
    level: shall
    text: The SCP selects by NF set, service set, AMF region and set, instance, slice and PLMN id.
    faults: [drops-discovery-factors, cache-ignores-factors]
  every-factor-counts:
    clause: 6.10.3.2
    level: shall
    text: Selection takes every discovery header into account, unless the SCP rejects one as unsupported.
    faults: [drops-discovery-factors, cache-ignores-factors]
  unknown-factor-reaches-the-nrf:
    clause: 6.10.3.2
    level: should
    text: A discovery header that the SCP does not know goes into its query to the NRF.
    faults: [drops-unknown-factors]
  missing-features-get-400:
    clause: 6.10.6
    level: shall
    text: When no producer has the required features, the SCP answers 400 NF_DISCOVERY_FAILURE.
    faults: [drops-discovery-factors, no-match-is-504]
  service-and-version-match:
    clause: 6.10.3.2
    level: shall
    text: The selected service instance offers the request's service, in the major version of its URI.
    faults: [takes-first-service, reads-first-version-only]
  missing-version-gets-400:
    clause: 6.10.3.2
    level: shall
    text: When no producer has the request's major version, the SCP answers 400 INVALID_API.
    faults: [takes-first-service]
  named-nrf-is-used:
    clause: 6.10.3.2
    level: should
    text: Discovery goes to the NRF that 3gpp-Sbi-Nrf-Uri names.
    faults: [ignores-nrf-uri, cache-ignores-nrf]
  reselects-by-discovery-headers:
    clause: 6.10.5.1
    level: shall
    text: Where reselection is on, it also works without a binding, from the discovery headers.
    faults: [reselects-by-binding-only]
  supports-selection-info:
    clause: 5.2.3.3.10
    level: may
    capability: selection-info
    text: With reselection=true, the SCP sends the request elsewhere than to its Target-apiRoot.
    faults: [ignores-selection-info]
  excluded-entities-are-avoided:
    clause: 6.10.3.2
    level: shall
    text: An SCP that supports Selection-Info selects none of the entities that it excludes.
    faults: [ignores-selection-criteria]
  producer-id-names-the-instance:
    clause: 6.10.3.4
    level: shall
    text: When the SCP selected the producer, a 2xx has its NF instance id in Producer-Id.
    faults: [no-producer-id]
  producer-id-has-the-details:
    clause: 6.10.3.4
    level: should
    text: Producer-Id also has the service instance, the NF set and the service set.
    faults: [producer-id-has-instance-only, set-and-group-lost-on-cache-hit]
  group-id-is-returned:
    clause: 6.10.3.4
    level: shall
    text: With delegated discovery, a 2xx has the selected producer's NF group in Target-Nf-Group-Id.
    faults: [set-and-group-lost-on-cache-hit]
  reselected-producer-is-named:
    clause: 6.10.5.1
    level: shall
    text: After a reselection, a 2xx or an error with context-transferred has the new producer's NF instance id in Producer-Id.
    faults: [no-producer-id, no-producer-id-on-errors]
  present-producer-id-is-kept:
    clause: 6.10.3.4
    level: shall
    text: A Producer-Id or Target-Nf-Group-Id that is already in a response crosses unmodified, and no second one is added.
    faults: [adds-second-producer-id]
  single-try-names-the-producer:
    clause: 6.10.3.4
    level: should
    text: When a request with no-retries fails, the error has the selected producer in Producer-Id.
    faults: [no-producer-id-on-errors]
  relative-location-is-resolved:
    clause: 6.10.4
    level: shall
    text: When the SCP chose the target, it makes a relative Location absolute, against the URI that it sent.
    faults: [keeps-relative-location, resolves-location-against-root]
  changed-api-root-is-returned:
    clause: 6.10.4
    level: shall
    text: When the SCP chose the target, a 2xx or an error with context-transferred that has no Location has the target's apiRoot.
    faults: [no-target-api-root-in-response]
  default-subscription-is-selected:
    clause: 6.10.3.3
    level: shall
    text: A notification for a default subscription goes to an NF that has one of its type, at the registered URI (6.10.2.4).
    faults: [takes-first-default-subscription, keeps-pseudo-uri]
  consumer-is-reselected:
    clause: 6.12.4
    level: shall
    text: Where reselection is on, a notification whose consumer is down goes to the bound service of another member, at the same path.
    faults: [no-consumer-reselection]
  discovery-result-expires:
    spec: TS 29.510
    clause: 6.2.6.2.2
    level: shall
    text: Once a discovery result's validity period is over, it no longer takes requests to a producer that has deregistered.
    derived: The clause says for how long a result is valid and can be cached. We infer that it may not be used after that.
    faults: [discovery-never-expires]
  requester-is-allowed:
    spec: TS 29.510
    clause: 5.3.2.2.1
    level: shall
    text: An SCP that serves one consumer from the profiles that it got for another first checks that they allow it.
    faults: [cache-ignores-requester]
  discovery-result-is-renewed:
    spec: TS 29.510
    clause: 6.2.6.2.2
    level: should
    text: Past its validity period, a discovery result is renewed, whether or not a notification has come.
    derived: The clause says for how long a result is valid. An SCP that has subscribed may hold its copy to be current, so a miss only warns.
    faults: [discovery-never-expires]
  unsupported-factor-may-be-rejected:
    clause: 6.10.3.2
    level: may
    text: By policy, the SCP rejects a factor that it does not support with 400 INVALID_DISCOVERY_PARAM.
    notObservable: It depends on the operator's policy. The selection cases accept it.
  reselects-from-the-instance-id:
    clause: 6.10.5.1
    level: shall
    text: With target-nf-instance-id alone, the SCP can reselect in that instance or its set.
    faults: [reselects-by-binding-only]
