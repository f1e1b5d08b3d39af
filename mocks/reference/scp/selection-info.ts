import { headerValue } from '../../../sbi/message.js';
import type { Call } from './call.js';
import { isAt, type Target } from './directory.js';
import type { ScpSetup } from './setup.js';

function excludes(element: string, target: Target, call: Call): boolean {
  const parameters = element.split(';').map((parameter) => parameter.trim().split('='));
  const values = (name: string): unknown[] =>
    parameters.filter(([key]) => key?.toLowerCase() === name).map(([, value]) => value);
  if (values('reselection').includes('true') && isAt(target, call.targetRoot)) return true;
  const { profile, service } = target;
  const listed = (kind: string, ids: (string | undefined)[] = []): boolean =>
    ids.some((id) => values(`not-select-${kind}`).includes(id));
  const inScope = listed('nfinst', [profile?.nfInstanceId]) || listed('nfserviceset', service?.nfServiceSetIdList);
  // Beside a service instance, the NF instance or service set only says where that one is.
  if (values('not-select-nfservinst').length > 0) return inScope && listed('nfservinst', [service?.serviceInstanceId]);
  return inScope || listed('nfset', profile?.nfSetIdList);
}

/** TS 29.500 5.2.3.3.10. */
export function withoutExcluded(targets: Target[], call: Call, { style, faults }: ScpSetup): Target[] {
  if (!style.extras || faults.has('ignores-selection-info')) return targets;
  const all = headerValue(call.request, '3gpp-sbi-selection-info')?.split(',') ?? [];
  const elements = faults.has('ignores-selection-criteria')
    ? all.map((element) => element.split(';')[0] ?? '').filter((part) => part.includes('reselection'))
    : all;
  return targets.filter((target) => !elements.some((element) => excludes(element, target, call)));
}
