# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: nrf
capabilities:
  result-limit:
    text: Heeds the limit of a discovery.
    probe: nrf.filters.limit
  set-filter:
    text: Discovers by NF set.
    probe: nrf.filters.set
  feature-filter:
    text: Discovers by the features of a service.
    probe: nrf.filters.features
  exclusion-filter:
    text: Leaves out the instances that a discovery excludes.
    probe: nrf.filters.exclusion
requirements:
  search-result-is-valid:
    spec: TS 29.510
    clause: 6.2.6.2.2
    level: shall
    text: A result is a valid SearchResult, with its validity period and an array of profiles.
    faults: [no-validity-period]
  result-hides-access-rules:
    spec: TS 29.510
    clause: 6.2.6.2.2
    level: shall
    text: No profile in nfInstances says who may use it.
    faults: [result-shows-access-rules]
  service-map-only-on-request:
    spec: TS 29.510
    clause: 6.2.6.2.3
    level: shall
    text: A requester that has not named the Service-Map feature gets the services in nfServices (NOTE 10).
    faults: [result-has-a-service-map]
  result-has-cache-headers:
    spec: TS 29.510
    clause: 6.2.2.2.3
    level: should
    text: A result has Cache-Control, and an entity tag (6.2.2.2.4).
    faults: [result-has-no-cache-control]
  max-age-is-the-validity:
    spec: TS 29.510
    clause: 6.2.2.2.3
    level: shall
    text: A result's Cache-Control gives its validity period as max-age.
    faults: [max-age-differs]
  changed-result-is-sent:
    spec: TS 29.510
    clause: 6.2.2.2.4
    level: shall
    text: A conditional discovery whose entity tag is that of an older result gets the new one.
    derived: The clause makes the tag a strong validator. What follows for If-None-Match is in RFC 9110, 13.1.2.
    faults: [always-not-modified]
  result-has-the-addresses:
    spec: TS 29.510
    clause: 5.3.2.2.2
    level: shall
    text: A profile is found with its FQDN, and its services with their versions, end points and prefixes.
    derived: The clause has a result hold the general data of each instance. We infer that what is needed to call it belongs to that.
    faults: [result-lacks-addresses]
  result-has-the-inter-plmn-fqdn:
    spec: TS 29.510
    clause: 6.2.6.2.3
    level: shall
    text: A requester of the same PLMN gets the interPlmnFqdn that was registered.
    faults: [result-lacks-addresses]
  filtered-profile-is-found:
    spec: TS 29.510
    clause: 5.3.2.2.2
    level: shall
    text: An NF that fits every parameter of a discovery is found, whether or not the NRF supports them all.
    faults: [filters-match-nothing]
  all-that-match-are-found:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: Where several NFs offer a service that is named, and there is room, each is found.
    faults: [filters-match-nothing]
  result-is-of-the-target-type:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: No NF of another type than the target type is found.
    faults: [instance-id-beats-type]
  services-are-those-named:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: Only NFs with one of the named services are found, and with no other services.
    faults: [ignores-filters]
  slices-are-those-named:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: Only NFs and services in one of the named slices are found, and with no other slices. SST and SD must both be equal (NOTE 10).
    faults: [ignores-filters]
  filters-are-all-applied:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: An NF is found only if it fits all the parameters, not just one.
    faults: [ignores-filters]
  plain-filter-is-applied:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: should
    text: An NF is not found that does not fit a parameter which needs no feature, such as a DNN, a SUPI or a TAI.
    derived: An NRF may ignore a parameter that it does not support, and need not say so. These belong to the basic API, so to ignore one in silence is a warning.
    faults: [ignores-filters]
  nrf-limits-results:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: may
    capability: result-limit
    text: A result has no more profiles than its limit.
    faults: [ignores-filters]
  nrf-filters-by-set:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: may
    capability: set-filter
    text: Only NFs of the named set are found.
    faults: [ignores-filters]
  nrf-filters-by-features:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: may
    capability: feature-filter
    text: Only services with all the required features are found.
    faults: [ignores-filters]
  nrf-excludes-instances:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: may
    capability: exclusion-filter
    text: An instance that a discovery excludes is not found.
    faults: [ignores-filters]
  only-registered-services-are-found:
    spec: TS 29.510
    clause: 5.3.2.2.2
    level: should
    text: A service whose status is UNDISCOVERABLE is left out of its profile.
    derived: The clause speaks only of the status of an NF. We infer the same for a service, and make it a warning, since the consumer can see the status.
    faults: [ignores-service-status]
  no-match-is-an-empty-result:
    spec: TS 29.510
    clause: 5.3.2.2.2
    level: should
    text: A discovery that matches nothing gets 200 and no profile.
    derived: The clause demands it, but 6.2.3.2.3.1 allows a 404 to an NRF in a hierarchy, which cannot be told from outside. So it is a warning.
    faults: [nothing-found-is-404]
  incomplete-discovery-is-refused:
    clause: 5.2.7.2
    level: should
    text: A discovery without the target's or the requester's NF type is refused.
    faults: [assumes-the-types]
  unknown-factor-is-ignored:
    spec: TS 29.510
    clause: 5.3.2.2.2
    level: shall
    text: A discovery with a parameter that the NRF does not know is served by the others.
    faults: [refuses-the-unknown]
  complex-query-is-not-ignored:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: An NRF that does not apply a complex query refuses it with INVALID_QUERY_PARAM, and names the parameter.
    faults: [ignores-filters]
  only-allowed-requesters-find:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: shall
    text: A requester does not find an NF or a service that does not allow its type, slice, domain or PLMN (NOTE 12, and 6.1.6.2.2).
    faults: [ignores-access-rules]
  unnamed-requester-finds-only-the-open:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: should
    text: A requester that names no slice is refused, or finds only NFs that are open to it (NOTE 12).
    derived: The note leaves the operator these two choices. It does not say that there is no third, so it is a warning.
    faults: [ignores-access-rules]
  preferred-locality-comes-first:
    spec: TS 29.510
    clause: 6.2.3.2.3.1
    level: should
    text: The NRF prefers an NF whose locality is the preferred one.
    derived: The clause demands it, but an NRF may ignore a parameter that it does not support, and this one only states a wish. So it is a warning.
    faults: [ignores-locality]
  other-plmn-gets-the-outer-name:
    spec: TS 29.510
    clause: 6.2.6.2.3
    level: shall
    text: A requester of another PLMN gets the registered interPlmnFqdn in fqdn (NOTE 3), and no interPlmnFqdn.
    faults: [ignores-filters]
