// TS 29.510 6.1.6.2.16 and 6.1.6.2.17.
import {
  anyObject,
  each,
  exactlyOneOf,
  extensibleEnum,
  flag,
  listOf,
  mapOf,
  matching,
  notTogether,
  object,
  type Schema,
  text,
} from './build.js';
import {
  changeItems,
  dateTime,
  extSnssai,
  fqdn,
  nid,
  plmnId,
  plmnIdNid,
  plmnSnssai,
  supportedFeatures,
  uuid,
} from './common.js';
import { registeredProfile } from './nf-profile.js';
import { accessRules } from './nf-service.js';

const locality = { localityType: extensibleEnum, localityValue: text };
export const preferredLocalities: Schema = mapOf(
  listOf(object(locality, { addlLocDescrItems: listOf(object(locality)) })),
);

export const subscriptionData: Schema = object(
  { nfStatusNotificationUri: text },
  {
    ...each('hnrfUri preferredLocality', text),
    ...each('sharedDataIds servingScope', listOf(text)),
    ...each('reqNfFqdn targetHni', fqdn),
    ...each('requesterFeatures nrfSupportedFeatures', supportedFeatures),
    ...each('onboardingCapability completeProfileSubscription', flag),
    reqNfInstanceId: uuid,
    subscrCond: anyObject,
    subscriptionId: matching('an id with no "-" except after a leading MCC and MNC', '(?:\\d{5,6}-)?[^-]+'),
    validityTime: dateTime,
    reqNotifEvents: listOf(extensibleEnum),
    plmnId,
    nid,
    notifCondition: object(
      {},
      each('monitoredAttributes unmonitoredAttributes', listOf(text)),
      notTogether('monitoredAttributes', 'unmonitoredAttributes'),
    ),
    reqNfType: extensibleEnum,
    reqSnssais: listOf(extSnssai),
    reqPerPlmnSnssais: listOf(plmnSnssai),
    reqPlmnList: listOf(plmnId),
    reqSnpnList: listOf(plmnIdNid),
    extPreferredLocality: preferredLocalities,
  },
);

/** A subscriber is told who may use an NF only in `completeNfProfile`. */
const withoutAccessRules: Schema = { allOf: Object.keys(accessRules).map((name) => notTogether(name)) };
const notifiedProfile: Schema = {
  allOf: [
    registeredProfile,
    withoutAccessRules,
    {
      properties: {
        nfServices: { items: withoutAccessRules },
        nfServiceList: { additionalProperties: withoutAccessRules },
      },
    },
  ],
};

function onEvent(event: string, rule: Schema): Schema {
  return { if: { not: { required: ['event'], properties: { event: { const: event } } } }, else: rule };
}

export const notificationData: Schema = object(
  { event: extensibleEnum, nfInstanceUri: text },
  {
    nfProfile: notifiedProfile,
    completeNfProfile: registeredProfile,
    ...each('profileChanges sharedDataChanges', changeItems),
    conditionEvent: extensibleEnum,
    subscriptionContext: object({ subscriptionId: text }, { subscrCond: anyObject }),
  },
  {
    allOf: [
      onEvent('NF_REGISTERED', exactlyOneOf('nfProfile', 'completeNfProfile')),
      onEvent('NF_PROFILE_CHANGED', exactlyOneOf('nfProfile', 'profileChanges', 'completeNfProfile')),
      onEvent('SHARED_DATA_CHANGED', { required: ['sharedDataChanges'] }),
    ],
  },
);
