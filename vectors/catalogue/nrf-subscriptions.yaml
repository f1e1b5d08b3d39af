# yaml-language-server: $schema=../schemas/catalogue.json
formatVersion: 1
role: nrf
requirements:
  subscription-gets-201:
    spec: TS 29.510
    clause: 5.2.2.5.2
    level: shall
    text: A new subscription is answered with 201 and its Location (6.1.3.4.3.1).
    faults: [subscription-has-no-location]
  subscription-answer-is-valid:
    spec: TS 29.510
    clause: 6.1.6.2.16
    level: shall
    text: That answer is valid SubscriptionData with a validity time, and with the id that Location ends in.
    faults: [subscription-has-no-validity]
  renewal-is-answered:
    spec: TS 29.510
    clause: 5.2.2.5.6
    level: shall
    text: A renewal gets 204, or 200 with the subscription.
    faults: [renewal-is-an-empty-200]
  renewed-subscription-lasts:
    spec: TS 29.510
    clause: 5.2.2.5.6
    level: shall
    text: A subscription whose renewal got 204 lasts until the new validity time.
    faults: [ignores-renewals]
  expired-subscription-is-silent:
    spec: TS 29.510
    clause: 5.2.2.5.2
    level: shall
    text: A subscription gets no notification after its validity time.
    derived: The clause calls it invalid from then on, and has the consumer subscribe anew to hear more.
    faults: [subscriptions-never-expire]
  unsubscription-gets-204:
    spec: TS 29.510
    clause: 5.2.2.7.2
    level: shall
    text: The removal of a subscription is answered with 204.
    faults: [deregistration-is-202]
  unknown-subscription-gets-404:
    spec: TS 29.510
    clause: 5.2.2.7.2
    level: shall
    text: The removal or the renewal (TS 29.500 5.2.7.2) of a subscription that does not exist gets 404.
    faults: [unknown-instance-is-400]
  removed-subscription-is-silent:
    spec: TS 29.510
    clause: 5.2.2.7.1
    level: shall
    text: A subscription that was removed gets no notification.
    derived: The clause says that the operation removes the subscription. We infer that its notifications end.
    faults: [keeps-deleted-subscriptions]
  registration-is-notified:
    spec: TS 29.510
    clause: 5.2.2.6.2
    level: shall
    text: Each subscription that covers a new NF gets NF_REGISTERED, with the profile and its services.
    faults: [never-notifies, notifies-one-subscriber]
  change-is-notified:
    spec: TS 29.510
    clause: 5.2.2.6.2
    level: shall
    text: Each gets NF_PROFILE_CHANGED, with the new values, when the profile, its status or its recovery time changes.
    faults: [never-notifies, notifies-the-old-profile]
  deregistration-is-notified:
    spec: TS 29.510
    clause: 5.2.2.6.2
    level: shall
    text: Each gets NF_DEREGISTERED when the NF deregisters.
    faults: [never-notifies]
  only-watched-nfs-are-notified:
    spec: TS 29.510
    clause: 6.1.6.2.16
    level: shall
    text: A subscription hears of no NF that its condition does not cover.
    derived: The clause has the condition identify the NFs to be watched. We infer that others are not notified.
    faults: [ignores-conditions]
  only-requested-events-are-notified:
    spec: TS 29.510
    clause: 6.1.6.2.16
    level: shall
    text: A subscription that lists events hears of no others.
    derived: The clause has the list say what the consumer wants to hear, and only its absence mean everything.
    faults: [ignores-requested-events]
  only-monitored-changes-are-notified:
    spec: TS 29.510
    clause: 5.2.2.5.2
    level: shall
    text: A subscription hears of no change that its notifCondition rules out.
    derived: The clause has the condition decide whether a change is notified. Only an NRF that confirms the condition is held to it.
    faults: [ignores-requested-events]
  only-allowed-subscribers-hear:
    spec: TS 29.510
    clause: 5.2.2.5.2
    level: shall
    text: A subscriber hears nothing of an NF whose profile does not allow its type or its slice.
    faults: [ignores-access-rules]
  entering-and-leaving-are-notified:
    spec: TS 29.510
    clause: 5.2.2.6.2
    level: shall
    text: A change that brings an NF into a subscription's set or reach, or out of it, is notified as a change, with NF_ADDED and the whole profile or with NF_REMOVED.
    faults: [no-condition-event]
  idle-access-change-is-not-notified:
    spec: TS 29.510
    clause: 5.2.2.6.2
    level: shall
    text: A change of who may use an NF is not notified to a subscriber for whom it changes nothing.
    faults: [notifies-every-replacement]
  status-notification-is-valid:
    spec: TS 29.510
    clause: 6.1.6.2.17
    level: shall
    text: A notification is a POST of valid NotificationData, with the instance's URI and with the profile or its changes where the event needs them.
    faults: [notification-lacks-the-profile, notification-has-a-bare-id]
  notification-hides-access-rules:
    spec: TS 29.510
    clause: 5.2.2.6.2
    level: shall
    text: Neither the profile nor the changes in a notification say who may use the NF.
    faults: [notification-shows-access-rules]
  arrays-are-notified-whole:
    spec: TS 29.510
    clause: 6.1.6.2.17
    level: shall
    text: A change in an array is notified as a new array (NOTE 2).
    faults: [notifies-one-array-item]
  notification-names-its-subscription:
    spec: TS 29.510
    clause: 6.1.6.2.17
    level: shall
    text: A notification has a subscriptionContext, with the id of its own subscription.
    faults: [notification-has-no-context, notification-names-another-subscription]
  status-notification-has-no-token:
    clause: 6.7.3
    level: shall
    text: A status notification is sent without an access token.
    derived: The clause states as a fact that notifications use no token. We read that as a prohibition.
    faults: [notification-has-a-token]
  complete-profile-needs-permission:
    spec: TS 29.510
    clause: 5.2.2.5.2
    level: shall
    text: The NRF gives complete profiles, by subscription or by discovery (5.3.2.2.2), only to a requester that is entitled to them.
    notObservable: Local policy may entitle any requester, so either outcome is allowed.
  subscription-to-all-is-guarded:
    spec: TS 29.510
    clause: 6.1.6.2.16
    level: should
    text: A subscription to all NFs is allowed only under a strict policy (NOTE 1).
    notObservable: The policy cannot be seen, and either outcome is allowed.
  inter-plmn-fqdn-is-not-notified:
    spec: TS 29.510
    clause: 6.1.6.2.2
    level: shall
    text: A subscriber of the same PLMN gets no interPlmnFqdn unless it has the feature for that.
    faults: [notification-shows-inter-plmn-fqdn]
