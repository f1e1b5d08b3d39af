// Where a notification can go (TS 29.500 6.5.3.2, 6.10.3.3, 6.12.4).
import { type ApiRoot, apiRootAt, portOf } from '../../../sbi/api-root.js';
import { parseHeader } from '../../../sbi/headers/index.js';
import type { DefaultSubscription, NfProfile, NfService } from '../../../sbi/profile.js';
import type { Call } from './call.js';
import type { ScpFaults } from './faults.js';

export function isOfWantedClass(subscription: DefaultSubscription, { factors }: Call, faults: ScpFaults): boolean {
  const wanted = factors['n1-msg-class'] ?? factors['n2-info-class'];
  const offered = subscription.n1MessageClass ?? subscription.n2InformationClass;
  return wanted === undefined || wanted === offered || faults.has('ignores-message-class');
}

/** A binding without a service is to the NF's own address, with the port and the prefix of the old URI. */
export function rootAtInstanceLevel(profile: NfProfile, call: Call, faults: ScpFaults): ApiRoot | undefined {
  const { isCallback, binding, targetRoot: old } = call;
  const host = profile.fqdn ?? profile.ipv4Addresses?.[0];
  if (!isCallback || !binding || !old || !host || faults.has('reselects-consumers-by-service-only')) return undefined;
  if (binding.parameters.some(([name]) => ['servname', 'nfservinst', 'nfserviceset'].includes(name))) return undefined;
  return apiRootAt(new URL(old.origin).protocol.slice(0, -1), host, portOf(old), old.prefix);
}

/** The service's own prefix for callbacks, or else that of the old URI. */
export function callbackPrefix(service: NfService, call: Call, faults: ScpFaults): Pick<NfService, 'apiPrefix'> {
  if (!call.isCallback) return {};
  const own = faults.has('keeps-old-callback-prefix')
    ? undefined
    : service.callbackUriPrefixList?.[0]?.callbackUriPrefix;
  const old = faults.has('loses-old-callback-prefix') ? undefined : call.targetRoot?.prefix;
  return { apiPrefix: own ?? service.apiPrefix ?? old };
}

/** The same call for the whole set to which its one consumer has bound its default subscription. */
export function callForBoundSet(call: Call, profile: NfProfile | undefined, faults: ScpFaults): Call | undefined {
  const { 'target-nf-instance-id': instance, ...factors } = call.factors;
  const subscription = profile?.defaultNotificationSubscriptions?.find(
    ({ notificationType }) => notificationType === factors['notification-type'],
  );
  if (!instance || !subscription?.binding || faults.has('ignores-default-binding')) return undefined;
  const binding = parseHeader('3gpp-sbi-routing-binding', subscription.binding);
  const set = binding.ok && Object.fromEntries(binding.value.parameters).nfset;
  return set ? { ...call, factors: { ...factors, 'target-nf-set-id': set } } : undefined;
}
