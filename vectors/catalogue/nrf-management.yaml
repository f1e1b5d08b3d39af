# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: nrf
capabilities:
  service-map:
    text: Takes a profile's services as nfServiceList.
    probe: nrf.profiles.service-map
  profile-retrieval:
    text: Lets an NF read its profile.
    probe: nrf.retrieval.may-read
  list-retrieval:
    text: Lets an AMF list the registered instances.
    probe: nrf.retrieval.may-list
  list-paging:
    text: Gives that list in pages.
    restsOn: [list-retrieval]
    probe: nrf.retrieval.list-pages
requirements:
  any-nf-type-is-registered:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: An NF of a type that 3GPP has not defined can register.
    faults: [refuses-custom-types]
  unknown-data-is-kept:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: The NRF takes and keeps customInfo and vendor-specific members, and a discovery returns them (5.3.2.2.2).
    faults: [drops-unknown-members]
  nrf-takes-a-service-map:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: may
    capability: service-map
    text: The NRF reads a profile's services from nfServiceList (NOTE 2).
    faults: [drops-unknown-members]
  indicators-are-not-returned:
    spec: TS 29.510
    clause: 6.1.6.2.2
    level: shall
    text: The two indicators with which an NF offers to take partial answers are not in the answer.
    faults: [echoes-write-only-members]
  unreadable-request-gets-400:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: A profile or a subscription (5.2.2.5.2) that cannot be read as a JSON object gets 400.
    faults: [refusal-is-500]
  flawed-request-gets-400:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: Where the NRF refuses a profile, a subscription (5.2.2.5.2), a renewal (5.2.2.5.6) or a query (5.3.2.2.2) for a flaw in it, the status is 400.
    faults: [refusal-is-500]
  refused-profile-is-not-stored:
    spec: TS 29.510
    clause: 5.2.2.3.1A
    level: shall
    text: A replacement that is refused leaves the profile as it was.
    derived: The clause calls such an update failed. We infer that it has no effect.
    faults: [stores-before-checking]
  replacement-is-complete:
    spec: TS 29.510
    clause: 5.2.2.3.1
    level: shall
    text: After a replacement, the profile has what the new one has, and nothing that only the old one had.
    derived: The clause describes the operation as replacing the whole profile. We read that as a duty.
    faults: [merges-replacements]
  patch-is-applied:
    spec: TS 29.510
    clause: 5.2.2.3.1B
    level: shall
    text: A patch adds, replaces and removes members, vendor-specific ones too, and services.
    faults: [ignores-patches]
  patch-is-atomic:
    spec: TS 29.510
    clause: 5.2.2.3.1B
    level: shall
    text: Either all the operations of a patch take effect, or none does.
    faults: [keeps-half-a-patch]
  conflicting-patch-gets-409:
    spec: TS 29.510
    clause: 5.2.2.3.1B
    level: shall
    text: A patch without a precondition that changes what is not there gets 409.
    faults: [conflict-is-400]
  stale-tag-gets-412:
    spec: TS 29.510
    clause: 5.2.2.3.1B
    level: shall
    text: A patch whose If-Match is not the current entity tag gets 412, and has no effect.
    faults: [ignores-if-match]
  current-tag-is-accepted:
    spec: TS 29.510
    clause: 5.2.2.3.2
    level: shall
    text: An entity tag stays valid through a heartbeat that changes nothing.
    faults: [refuses-every-tag]
  registration-answer-has-a-tag:
    spec: TS 29.510
    clause: 6.1.2.2.4
    level: should
    text: The answer to a registration or a replacement has an entity tag.
    faults: [no-entity-tags]
  entity-tag-is-strong:
    spec: TS 29.510
    clause: 6.1.2.2.4
    level: shall
    text: The entity tag of a profile, a list (6.1.3.2.3.1) or a discovery result (6.2.2.2.4) is a strong validator.
    faults: [weak-entity-tags]
  heartbeat-answer-has-no-tag:
    spec: TS 29.510
    clause: 6.1.2.2.4
    level: shall
    text: The answer to a heartbeat has no entity tag.
    faults: [one-entity-tag]
  heartbeat-sets-the-status:
    spec: TS 29.510
    clause: 5.2.2.3.2
    level: shall
    text: The status in a heartbeat decides whether the NF can be discovered, after a suspension too.
    derived: The clause has a heartbeat set the status, and 5.3.2.2.2 has only a registered NF match.
    faults: [ignores-patches]
  silent-nf-is-suspended:
    spec: TS 29.510
    clause: 5.2.2.3.2
    level: should
    text: An NF that has missed six heartbeats and been silent for two minutes can no longer be discovered.
    derived: The clause has a silent NF suspended after a time that the operator sets. The bound is ours, so to miss it is a warning.
    faults: [never-suspends]
  suspension-is-notified:
    spec: TS 29.510
    clause: 6.1.6.2.2
    level: shall
    text: When the NRF stops offering a silent NF, it tells subscribers that its status is SUSPENDED (NOTE 5, and 5.2.2.3.2).
    faults: [never-notifies]
  nrf-lets-profiles-be-read:
    spec: TS 29.510
    clause: 5.2.2.9.1
    level: may
    capability: profile-retrieval
    text: The NRF's policy lets an NF read its profile.
    faults: [forbids-retrieval]
  profile-is-returned:
    spec: TS 29.510
    clause: 5.2.2.9.1
    level: shall
    text: A profile that is read comes with 200, and with its services in nfServices unless the requester asked for a map (6.1.6.2.2, NOTE 15).
    faults: [returns-a-bare-profile]
  nrf-lets-instances-be-listed:
    spec: TS 29.510
    clause: 5.2.2.8.1
    level: may
    capability: list-retrieval
    text: The NRF's policy lets an AMF list instances.
    faults: [forbids-retrieval]
  list-has-the-instances:
    spec: TS 29.510
    clause: 5.2.2.8.1
    level: shall
    text: A list has the URI of every registered instance that fits its filter.
    faults: [list-says-items]
  list-has-no-others:
    spec: TS 29.510
    clause: 5.2.2.8.1
    level: shall
    text: A list has no instance of another type and none that has deregistered, even if that leaves it empty.
    faults: [lists-everything]
  list-keeps-its-limit:
    spec: TS 29.510
    clause: 6.1.3.2.3.1
    level: shall
    text: A list has no more items than its limit.
    faults: [lists-everything]
  nrf-pages-lists:
    spec: TS 29.510
    clause: 6.1.3.2.3.1
    level: may
    capability: list-paging
    text: The NRF gives the page of a list that is asked for (NOTE 2).
    faults: [lists-everything]
  list-tag-follows-the-instances:
    spec: TS 29.510
    clause: 6.1.3.2.3.1
    level: shall
    text: A list's entity tag changes when an instance is added.
    faults: [one-entity-tag]
  list-is-valid:
    spec: TS 29.510
    clause: 6.1.6.2.25
    level: shall
    text: A list has its URIs in an array at _links.item, and no such member when it is empty.
    faults: [list-says-items]
  list-has-its-media-type:
    spec: TS 29.510
    clause: 6.1.2.2.2
    level: shall
    text: A list is labelled with the media type of 3GPP's hypermedia format.
    faults: [list-is-plain-json]
  list-has-its-count:
    spec: TS 29.510
    clause: 5.2.2.8.1
    level: should
    text: A list says how many instances fit its filter.
    faults: [list-has-no-count]
  proposed-timer-is-weighed:
    spec: TS 29.510
    clause: 6.1.6.2.2
    level: shall
    text: The NRF keeps the heartbeat timer that an NF proposes if its configuration allows it, and otherwise gives its own.
    notObservable: The configuration cannot be seen, and either outcome is allowed.
  new-timer-waits-for-a-heartbeat:
    spec: TS 29.510
    clause: 5.2.2.3.2
    level: shall
    text: A timer that the operator changes is announced in the answer to the next heartbeat, and counts only from then.
    notObservable: Only the NRF's own management can change it.
  nrf-failure-gets-500:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: Any operation that fails inside the NRF gets 500 with a ProblemDetails.
    notObservable: No request can make a sound NRF fail inside.
  nrf-redirects-to-another-instance:
    spec: TS 29.510
    clause: 5.2.2.2.2
    level: shall
    text: Where the NRF redirects any operation, Location leads to another service instance of an NRF.
    notObservable: Whether to redirect is its own choice, and no request can bring it about.
