// How the reference producer and consumer read the optional parts of an indication (TS 29.500 5.2.3.2.6).
import { type BindingIndication, percentDecode } from '../../sbi/headers/index.js';
import type { Fault, Faults } from './fault-kit.js';
import { parameterOf } from './nf-kit.js';

export const BINDING_FAULTS = {
  'groups-by-id-only': { summary: 'Applies a group update only where it names the old group id.' },
  'keeps-old-group-id': { summary: 'Rebinds a group, and goes on knowing it by its old id.' },
  'ignores-no-redundancy': { summary: 'Sends Routing-Binding for a context that is bound with no-redundancy.' },
} satisfies Record<string, Fault>;

type BindingFaults = Pick<Faults<keyof typeof BINDING_FAULTS>, 'has'>;

/** Each selector of an update, with the stored parameter that it names. */
const SELECTORS = [
  ['oldgroupid', 'groupid'],
  ['oldnfinst', 'nfinst'],
  ['oldservset', 'nfserviceset'],
  ['oldservinst', 'nfservinst'],
] as const;

/** Whether a group update is for the context with this binding, and this resource or callback URI. */
export function isSelectedBy(
  update: BindingIndication | undefined,
  stored: BindingIndication | undefined,
  uri: string,
  faults: BindingFaults,
): boolean {
  const names = ([selector, name]: (typeof SELECTORS)[number]): boolean =>
    parameterOf(update, selector).some((value) => parameterOf(stored, name).includes(value));
  if (faults.has('groups-by-id-only')) return names(SELECTORS[0]);
  return SELECTORS.some(names) || parameterOf(update, 'uribase').some((base) => uri.startsWith(percentDecode(base)));
}

/** What a context keeps of a group update. */
export function regrouped(
  update: BindingIndication,
  stored: BindingIndication | undefined,
  faults: BindingFaults,
): BindingIndication {
  if (!faults.has('keeps-old-group-id')) return update;
  const old = stored?.parameters.filter(([name]) => name === 'groupid') ?? [];
  return { ...update, parameters: [...update.parameters.filter(([name]) => name !== 'groupid'), ...old] };
}

/** The indication by which a request may be routed elsewhere: none, for a context that only one instance can serve. */
export function routable(stored: BindingIndication | undefined, faults: BindingFaults): BindingIndication | undefined {
  return parameterOf(stored, 'no-redundancy').length > 0 && !faults.has('ignores-no-redundancy') ? undefined : stored;
}
