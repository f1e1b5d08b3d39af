import type { BindingIndication } from '../../sbi/headers/index.js';
import type { JsonObject } from '../../sbi/json.js';
import { type NfProfile, serviceApiRoot, servicesOf } from '../../sbi/profile.js';
import type { Faults } from './fault-kit.js';
import type { Target } from './nf-client.js';
import { parameterOf, type ReferenceNf } from './nf-kit.js';

export function targetsIn(profiles: NfProfile[]): Target[] {
  return profiles.flatMap((profile) =>
    servicesOf(profile)
      .slice(0, 1)
      .map((service) => ({ apiRoot: serviceApiRoot(profile, service), nfInstanceId: profile.nfInstanceId })),
  );
}

/** The other NFs that an indication names, in the order of TS 29.500 6.12.1. */
export async function othersBoundBy(
  binding: BindingIndication | undefined,
  failed: Target,
  factors: JsonObject,
  nf: ReferenceNf,
  faults: Pick<Faults<'reselects-set-before-backup'>, 'has'>,
): Promise<Target[]> {
  const queries = [
    ...['backupnf', 'backupamfinst']
      .flatMap((name) => parameterOf(binding, name))
      .map((id) => ({ 'target-nf-instance-id': id })),
    ...parameterOf(binding, 'nfset').map((id) => ({ 'target-nf-set-id': id })),
  ];
  if (faults.has('reselects-set-before-backup')) queries.reverse();
  const found = await Promise.all(queries.map((query) => nf.discover({ ...factors, ...query })));
  return targetsIn(found.flat()).filter(({ apiRoot }) => apiRoot.origin !== failed.apiRoot.origin);
}
