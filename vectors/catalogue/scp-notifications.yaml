# yaml-language-server: $schema=../schemas/catalogue.json
# Default subscriptions, and notifications whose consumer has changed.
formatVersion: 1
role: scp
requirements:
  default-subscription-by-message-class:
    clause: 6.10.3.3
    level: shall
    text: An N1 or N2 notification goes to the default subscription of its message class.
    faults: [ignores-message-class]
  default-subscription-is-reselected:
    clause: 6.10.5.2
    level: shall
    text: When it reselects the consumer of a default notification, the SCP takes the new consumer's registered URI.
    faults: [reselected-default-keeps-its-path, no-consumer-reselection]
  default-subscription-binding-is-fetched:
    clause: 6.12.4
    level: should
    text: For a default notification to one instance, the SCP takes the binding from that consumer's profile, and reselects by it.
    derived: The clause demands it, but 6.10.3.2 has a reselection heed every discovery factor, the instance id too. With two shalls at odds, a miss only warns.
    faults: [ignores-default-binding]
  consumer-is-reselected-at-instance-level:
    clause: 6.12.4
    level: shall
    text: With no service in the binding, a notification goes to the address in the other consumer's NF profile.
    faults: [reselects-consumers-by-service-only]
  callback-prefix-is-replaced:
    clause: 6.5.3.2
    level: shall
    text: A notification for a reselected consumer has that consumer's callback prefix in place of the old one.
    faults: [keeps-old-callback-prefix]
  callback-prefix-is-reused:
    clause: 6.5.3.2
    level: should
    text: Where the reselected consumer has registered no callback prefix, the old one stays.
    faults: [loses-old-callback-prefix]
