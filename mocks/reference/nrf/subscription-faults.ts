import { jsonOf } from '../../../sbi/body.js';
import type { JsonObject } from '../../../sbi/json.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { dropHeader, editJson, type Fault, only, setHeader } from '../fault-kit.js';
import { answering } from './fault-makers.js';
import { isRenewal, isSubscription, without } from './kit.js';

const forgetting = (...names: string[]): Fault['toNrf'] =>
  only(
    isSubscription,
    editJson((data) => without(data, ...names)),
  );

const inProfile = (members: JsonObject): Fault['toTarget'] =>
  editJson((data) => (data.nfProfile ? { ...data, nfProfile: { ...Object(data.nfProfile), ...members } } : data));

export const SUBSCRIPTION_FAULTS = {
  'subscription-has-no-location': {
    summary: 'Creates a subscription without saying where.',
    toSender: answering(isSubscription, dropHeader('location')),
  },
  'subscription-has-no-validity': {
    summary: 'Does not say how long a subscription lasts.',
    toSender: editJson((data) => without(data, 'validityTime')),
  },
  'renewal-is-an-empty-200': {
    summary: 'Answers the renewal of a subscription with 200 and no body.',
    toSender: answering(isRenewal, () => emptyResponse(200)),
  },
  'ignores-renewals': { summary: 'Accepts the renewal of a subscription, and lets it expire.' },
  'subscriptions-never-expire': { summary: 'Notifies past the validity time.' },
  'keeps-deleted-subscriptions': { summary: 'Answers 204 to the removal of a subscription, and keeps it.' },
  'never-notifies': { summary: 'Sends no notifications.' },
  'notifies-one-subscriber': { summary: 'Notifies only the oldest of the subscriptions that match.' },
  'ignores-conditions': { summary: 'Notifies every subscriber of every NF.', toNrf: forgetting('subscrCond') },
  'ignores-requested-events': {
    summary: 'Notifies every event and every change, whichever were asked for.',
    toNrf: forgetting('reqNotifEvents', 'notifCondition'),
    toSender: answering(isSubscription, (response, context) =>
      editJson((data) => ({ ...jsonOf(context.request), ...data }))(response, context),
    ),
  },
  'no-condition-event': {
    summary: 'Does not say that an NF has entered or left the set of a subscription.',
    toTarget: editJson((data) => without(data, 'conditionEvent')),
  },
  'notifies-the-old-profile': {
    summary: 'Notifies a change without its new values.',
    toTarget: inProfile({ capacity: 1 }),
  },
  'notifies-every-replacement': {
    summary: 'Notifies a change of the access rules that changes nothing for the subscriber.',
    toNrf: editJson((data) => (data.nfStatus ? { ...data, locality: String(data.allowedNfTypes) } : data)),
  },
  'notification-shows-access-rules': {
    summary: 'Tells a subscriber who may use an NF.',
    toTarget: inProfile({ allowedNfTypes: ['AMF'] }),
  },
  'notification-shows-inter-plmn-fqdn': { summary: 'Tells every subscriber the interPlmnFqdn.' },
  'notification-names-another-subscription': {
    summary: 'Gives the same subscription id in every notification.',
    toTarget: editJson((data) => ({ ...data, subscriptionContext: { subscriptionId: 'first' } })),
  },
  'notification-lacks-the-profile': {
    summary: 'Notifies a registration or a change without the profile.',
    toTarget: editJson((data) => without(data, 'nfProfile')),
  },
  'notification-has-a-bare-id': {
    summary: "Gives an NF's id as its nfInstanceUri.",
    toTarget: editJson((data) => ({ ...data, nfInstanceUri: String(data.nfInstanceUri).split('/').at(-1) })),
  },
  'notification-has-no-context': {
    summary: 'Leaves subscriptionContext out.',
    toTarget: editJson((data) => without(data, 'subscriptionContext')),
  },
  'notifies-one-array-item': {
    summary: 'Notifies the change of a single item of an array.',
    toTarget: editJson((data) =>
      data.event === 'NF_PROFILE_CHANGED'
        ? {
            ...without(data, 'nfProfile'),
            profileChanges: [{ op: 'REPLACE', path: '/nfServices/0/load', newValue: 1 }],
          }
        : data,
    ),
  },
  'notification-has-a-token': {
    summary: 'Sends its notifications with an access token.',
    toTarget: setHeader('authorization', 'Bearer token'),
  },
} satisfies Record<string, Fault>;
