# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: scp
capabilities:
  reselection:
    text: Tries another NF when the target is unreachable.
    probe: scp.reselection.detected
  backup-nf:
    text: Prefers the NF that backupnf names when it reselects.
    restsOn: [reselection]
    probe: scp.reselection.backup-nf
  member-service:
    text: Takes part in group binding with scope=member-service.
    source: proposal
requirements:
  binding-crosses-in-requests:
    clause: 6.12.1
    level: shall
    text: Every binding indication of a request reaches the receiver with all its parameters (5.2.3.2.6).
    derived: The clause has NFs exchange indications in indirect communication too. That needs the SCP to relay them, which no sentence demands.
    faults:
      [
        drops-binding,
        first-binding-line-only,
        splits-binding-at-every-comma,
        drops-group-parameters,
        drops-binding-after-redirect,
        overlap-swaps-binding,
      ]
  binding-crosses-in-responses:
    clause: 6.12.1
    level: shall
    text: Every binding indication of a response reaches the sender with all its parameters (5.2.3.2.6).
    derived: The clause has NFs exchange indications in indirect communication too. That needs the SCP to relay them, which no sentence demands.
    faults: [drops-binding, first-binding-line-only, splits-binding-at-every-comma, drops-group-parameters]
  member-binding-crosses:
    clause: 6.12.x
    changeRequest: true
    source: proposal
    level: shall
    text: Indications with scope=member-service cross the SCP whole, beside the sender's own.
    derived: The proposal puts duties on NFs only. They can meet them through an SCP only if it relays the indications.
    faults: [drops-member-scope, first-binding-line-only, drops-members-from-notifications]
  member-binding-selects:
    clause: 6.12.x
    changeRequest: true
    source: proposal
    level: shall
    text: A Routing-Binding made from a member's indication takes the request to that member, or within its binding.
    derived: The proposal puts duties on NFs only. We apply the SCP's duty to select by Routing-Binding (6.12.2) to a member's indication.
    faults: [ignores-routing-binding]
  routing-binding-selects:
    clause: 6.12.2
    level: shall
    text: A request with Routing-Binding goes to the bound entity.
    faults: [ignores-routing-binding, binding-overrides-target]
  routing-binding-is-removed:
    clause: 6.12.1
    level: shall
    text: Routing-Binding does not reach the target NF.
    faults: [keeps-routing-binding]
  reselects:
    clause: 6.10.8.1
    level: may
    capability: reselection
    text: When the target is unreachable, the SCP tries an alternative (NOTE 2).
    faults: [no-reselection]
  reselects-the-backup-nf:
    clause: 5.2.3.2.6
    level: may
    capability: backup-nf
    text: An SCP that supports backupnf turns to that NF first when the bound entity is unreachable.
    faults: [ignores-backup]
  reselection-keeps-the-binding-level:
    clause: 6.12.1
    level: shall
    text: While the entity of the binding level has a live service instance, reselection picks one of those.
    faults: [reselects-by-priority, ignores-routing-binding, reads-first-set-only]
  reselection-follows-the-order:
    clause: 6.12.1
    level: should
    text: When the entity of the binding level is down, reselection goes through the indication's other entities in the clause's order.
    faults: [reselects-by-priority, reselects-at-binding-level-only, ignores-backup]
  reselection-stays-within-the-binding:
    clause: 6.12.2
    level: shall
    text: Reselection never picks an NF that the indication does not name, since it lacks the context.
    derived: The clause demands a producer that has the context, and 6.12.1 has an indication name all that do. We infer that no other may be picked.
    faults: [reselects-outside-binding, ignores-routing-binding]
  unreachable-gets-504:
    clause: 6.10.8.2
    level: shall
    text: When neither the target nor an alternative is reachable, the SCP answers 504 TARGET_NF_NOT_REACHABLE.
    faults: [unreachable-is-500]
  unreachable-names-the-scp:
    clause: 6.10.8.2
    level: shall
    text: That 504 has a Server header that names the SCP.
    faults: [no-server-header, server-is-product-name]
  binding-is-not-invented:
    clause: 6.12.1
    level: shall
    text: No message leaves the SCP with a binding indication that its sender did not give it.
    derived: The clause has only NFs give indications. One from elsewhere would bind a context to the wrong entity.
    faults: [binding-lingers]
  reselects-within-the-backup-amfs-service-set:
    clause: 6.12.1
    level: should
    text: In a backup AMF, reselection prefers the equivalent service set.
    faults: [reselects-by-priority]
