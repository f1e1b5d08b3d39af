import type { ApiRoot } from '../../../sbi/api-root.js';
import { datePlaceholders, type Placeholders } from '../../lab/placeholders.js';
import type { PeerSpec, ScpScenario } from './schema.js';

export const NEXT_HOP = 'next-hop';

/** A proxy that the lab plays beyond the SCP. */
export interface NextHop {
  listensAt: ApiRoot;
  /** An apiRoot that the SCP routes through it. */
  leadsTo: ApiRoot;
  /** The name by which the SCP knows it. */
  fqdn?: string;
  /** The latest timestamp that its overload reports have had. */
  reportedAt?: number;
}

/** The next-hop SCP and the SEPP, where the target has them. */
export interface Hops {
  hop?: NextHop;
  sepp?: NextHop;
}

const viaOf = (name: string, { behind }: PeerSpec = {}): PeerSpec['behind'] => (name === NEXT_HOP ? NEXT_HOP : behind);

/** The proxy that answers for this peer. */
export function hopBefore(name: string, spec: PeerSpec, { hop, sepp }: Hops): NextHop | undefined {
  const via = viaOf(name, spec);
  return via && (via === 'sepp' ? sepp : hop);
}

const mentions = ({ steps }: ScpScenario, name: string): boolean => JSON.stringify(steps).includes(`<${name}>`);

/** What the target file lacks for the case. */
export function hopObstacle(vector: ScpScenario, { hop, sepp }: Hops): string | undefined {
  const vias = Object.entries(vector.given ?? {}).map(([name, spec]) => viaOf(name, spec as PeerSpec));
  if (vias.includes('sepp') && !sepp) return 'The target names no SEPP. Add scp.sepp to the target file.';
  if (vias.includes(NEXT_HOP) && !hop) return 'The target names no next-hop SCP. Add scp.nextHop to the target file.';
  const known = hopPlaceholders(hop);
  const missing = ['fqdn', 'prefix'].find(
    (one) => !known.has(`next-hop.${one}`) && mentions(vector, `next-hop.${one}`),
  );
  return missing && `The target gives the next-hop SCP no ${missing}. Add scp.nextHop.${missing} to the target file.`;
}

export function hopPlaceholders(hop: NextHop | undefined): Placeholders {
  const values = Object.entries({ 'next-hop.fqdn': hop?.fqdn, 'next-hop.prefix': hop?.listensAt.prefix });
  return new Map(values.filter((entry): entry is [string, string] => Boolean(entry[1])));
}

/** The next hop keeps its name from case to case, so an SCP discards its reports unless they are newer than the last. */
export function datesOfReports(vector: ScpScenario, hop: NextHop | undefined): Placeholders {
  if (!hop || !mentions(vector, 'next-hop.fqdn')) return new Map();
  hop.reportedAt = Math.max(Date.now(), (hop.reportedAt ?? 0) + 3000);
  return datePlaceholders(hop.reportedAt);
}
