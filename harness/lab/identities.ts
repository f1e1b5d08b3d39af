import { randomInt, randomUUID } from 'node:crypto';
import { nfSetId, type Plmn, type Snssai } from '../../sbi/profile.js';
import type { PinnedIdentities } from '../target/deployment-schema.js';

const IMSI_DIGITS = 15;

const hex = (bytes: number): string =>
  randomInt(256 ** bytes)
    .toString(16)
    .padStart(2 * bytes, '0');

/** An NF that knows only the target's subscribers cannot play a case with more. */
export function lackOfSubscribers(
  role: string,
  steps: { ue?: number }[],
  { subscribers }: { subscribers?: string[] },
): string | undefined {
  const needed = Math.max(...steps.map(({ ue = 1 }) => ue));
  if (!subscribers || subscribers.length >= needed) return undefined;
  return `The case needs ${needed === 2 ? 'two' : needed} subscribers. Add ${needed - subscribers.length > 1 ? 'more' : 'one'} to ${role}.subscribers.`;
}

/** A PLMN and a slice that the network is not, and has not. */
export function foreignTo({ plmn, slices }: { plmn: Plmn; slices: Snssai[] }): { plmn: Plmn; slice: Snssai } {
  const sst = [255, 254, 253].find((one) => !slices.some((slice) => slice.sst === one)) ?? 252;
  return { plmn: { mcc: plmn.mcc === '999' ? '001' : '999', mnc: '99' }, slice: { sst, sd: '00abcd' } };
}

/** Identifiers for one case. They are never seeded: the system caches between runs, so none may recur. */
export class Identities {
  private readonly made = new Map<string, string>();

  constructor(
    private readonly plmn: Plmn,
    private readonly pinned: PinnedIdentities = {},
    private readonly subscribers = pinned.supi ? [pinned.supi] : [],
  ) {}

  supi(ue = 1): string {
    const home = this.plmn.mcc + this.plmn.mnc;
    const digits = IMSI_DIGITS - home.length;
    const fresh = (): string => home + String(randomInt(10 ** digits)).padStart(digits, '0');
    return `imsi-${this.once(`ue ${ue}`, () => this.subscribers[ue - 1]?.replace('imsi-', '') ?? fresh())}`;
  }

  /** The subscriber of this case that a text names. */
  subscriberIn(text: string): string | undefined {
    return [...this.made]
      .flatMap(([key, digits]) => (key.startsWith('ue ') ? `imsi-${digits}` : []))
      .find((supi) => text.includes(supi));
  }

  /** <supi>, and <supi-N> for each subscriber that a step names. */
  subscriberPlaceholders(steps: { ue?: number }[]): [name: string, value: string][] {
    return [['supi', this.supi()], ...steps.map(({ ue = 1 }): [string, string] => [`supi-${ue}`, this.supi(ue)])];
  }

  instanceId(label: string): string {
    return this.once(`instance ${label}`, () => this.pinnedNf(label)?.instanceId.toLowerCase() ?? randomUUID());
  }

  setId(label: string, nfType: string, plmn = this.plmn): string {
    // An AMF set is named by its 10-bit set id and its region.
    const name = (): string => (nfType === 'AMF' ? `${randomInt(4)}${hex(1)}-region${hex(1)}` : hex(5));
    return this.once(`set ${nfType} ${label}`, () => this.pinnedNf(label)?.setId ?? nfSetId(name(), nfType, plmn));
  }

  groupId(label: string): string {
    return this.once(`group ${label}`, () => `group-${hex(5)}`);
  }

  markers(): string[] {
    return [...this.made.values()];
  }

  pinnedNf(label: string): PinnedIdentities['udm'] {
    const pin = Object.entries(this.pinned).find(([name]) => name === label)?.[1];
    return typeof pin === 'object' ? pin : undefined;
  }

  private once(key: string, make: () => string): string {
    const value = this.made.get(key) ?? make();
    this.made.set(key, value);
    return value;
  }
}
