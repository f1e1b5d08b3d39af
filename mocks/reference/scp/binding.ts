import type { BindingIndication } from '../../../sbi/headers/index.js';
import type { Candidate } from './directory.js';
import type { ScpFaults } from './faults.js';

type Test = (candidate: Candidate) => boolean;

/** Equivalent service sets of different NF instances share the set label and the service name. */
const withoutInstance = (serviceSetId: string): string => serviceSetId.replace(/\.nfi[^.]*/, '');

/** The candidates that the indication names: its binding level first, then in the order of TS 29.500 6.12.1. */
export function orderByBinding(candidates: Candidate[], binding: BindingIndication, faults: ScpFaults): Candidate[] {
  const { nfinst, nfset, nfservinst, nfserviceset, backupnf, backupamfinst } = Object.fromEntries(binding.parameters);
  const serviceSets = ({ service }: Candidate): string[] => service?.nfServiceSetIdList ?? [];
  const inInstance: Test = ({ profile }) => profile.nfInstanceId === nfinst;
  const inSet: Test = ({ profile }) =>
    (profile.nfSetIdList ?? []).slice(0, faults.has('reads-first-set-only') ? 1 : undefined).some((id) => id === nfset);
  const inServiceSet: Test = (candidate) => serviceSets(candidate).some((id) => id === nfserviceset);
  const inEquivalentServiceSet: Test = (candidate) =>
    serviceSets(candidate).some((id) => withoutInstance(id) === withoutInstance(nfserviceset ?? ''));
  const inBackupAmf: Test = ({ profile }) => profile.nfInstanceId === backupamfinst && !faults.has('ignores-backup');
  const atLevel: Record<BindingIndication['level'], Test> = {
    'nfservice-instance': (one) =>
      one.service?.serviceInstanceId === nfservinst && (inInstance(one) || inServiceSet(one)),
    'nfservice-set': inServiceSet,
    'nf-instance': inInstance,
    'nf-set': inSet,
  };
  const fallbacks: Test[] = [
    ({ profile }) => profile.nfInstanceId === backupnf && !faults.has('ignores-backup'),
    inServiceSet,
    inInstance,
    (one) => inBackupAmf(one) && inEquivalentServiceSet(one),
    inBackupAmf,
    (one) => inSet(one) && inEquivalentServiceSet(one),
    inSet,
  ];
  const tiers = [atLevel[binding.level], ...(faults.has('reselects-at-binding-level-only') ? [] : fallbacks)];
  const named = [...new Set(tiers.flatMap((test) => candidates.filter(test)))];
  if (faults.has('reselects-outside-binding')) return [...new Set([...named, ...candidates])];
  return faults.has('reselects-by-priority') ? candidates.filter((candidate) => named.includes(candidate)) : named;
}
