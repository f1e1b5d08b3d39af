import { randomBytes, randomInt, randomUUID } from 'node:crypto';
import { nfSetId, type Plmn } from '../../sbi/profile.js';
import type { PinnedIdentities } from '../target/deployment-schema.js';

const IMSI_DIGITS = 15;

/** Identifiers for one case. They are never seeded: the system caches between runs, so none may recur. */
export class Identities {
  readonly supi: string;
  private readonly made = new Map<string, string>();

  constructor(
    private readonly plmn: Plmn,
    private readonly pinned: PinnedIdentities = {},
  ) {
    const home = plmn.mcc + plmn.mnc;
    const digits = IMSI_DIGITS - home.length;
    this.supi = pinned.supi ?? `imsi-${home}${String(randomInt(10 ** digits)).padStart(digits, '0')}`;
  }

  instanceId(label: string): string {
    return this.once(`instance ${label}`, () => this.pinnedNf(label)?.instanceId.toLowerCase() ?? randomUUID());
  }

  setId(label: string, nfType: string, plmn = this.plmn): string {
    const hex = (bytes: number): string => randomBytes(bytes).toString('hex');
    // An AMF set is named by its 10-bit set id and its region.
    const name = (): string => (nfType === 'AMF' ? `${randomInt(4)}${hex(1)}-region${hex(1)}` : hex(5));
    return this.once(`set ${nfType} ${label}`, () => this.pinnedNf(label)?.setId ?? nfSetId(name(), nfType, plmn));
  }

  groupId(label: string): string {
    return this.once(`group ${label}`, () => `group-${randomBytes(5).toString('hex')}`);
  }

  markers(): string[] {
    return [this.supi.replace('imsi-', ''), ...this.made.values()];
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
