// Whom a profile or a service admits. A requester that does not say what it is gets in.
import type { NfProfile, Plmn, Snssai } from '../../sbi/profile.js';
import { hasSlice, isSamePlmn, listOf, overlap } from './matching.js';

interface Guarded {
  allowedNfTypes?: string[];
  allowedNssais?: Snssai[];
  allowedPlmns?: Plmn[];
  allowedNfDomains?: string[];
}

export function admits({ allowedNfTypes }: Guarded, requesterType: unknown): boolean {
  return !allowedNfTypes || requesterType === undefined || overlap(allowedNfTypes, requesterType);
}

export function admitsSlice({ allowedNssais }: Guarded, slices: unknown): boolean {
  return slices === undefined || hasSlice(allowedNssais, slices);
}

/** An NF's own PLMNs need not be listed (TS 29.510 6.1.6.2.3). */
export function admitsPlmn({ allowedPlmns }: Guarded, plmns: unknown, { plmnList = [] }: NfProfile): boolean {
  const allowed = allowedPlmns && [...allowedPlmns, ...plmnList];
  return allowed?.some((plmn) => listOf(plmns).some((other) => isSamePlmn(plmn, other))) ?? true;
}

/** A pattern off the wire could run for ever, so one with a group or several repeats is not tried, and admits all. */
export function admitsDomain({ allowedNfDomains }: Guarded, fqdn: unknown): boolean {
  const fits = (pattern: string): boolean => {
    if (pattern.includes('(') || pattern.split(/[*+?{]/).length > 3) return true;
    try {
      return new RegExp(pattern, 'i').test(String(fqdn).slice(0, 255));
    } catch {
      return true;
    }
  };
  return allowedNfDomains?.some(fits) ?? true;
}
