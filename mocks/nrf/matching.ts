// What discovery factors and subscription conditions both ask of a profile. What is wanted comes off the wire, unchecked.
import { isJsonObject, type JsonObject, objectsIn } from '../../sbi/json.js';
import type { NfProfile, Snssai } from '../../sbi/profile.js';

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** UUIDs, host names and hexadecimal ids are the same in either case. */
export function overlap(offered: unknown, wanted: unknown): boolean {
  const plain = (values: unknown): string[] =>
    listOf(values).flatMap((value) => (typeof value === 'string' ? value.toLowerCase() : []));
  const others = plain(wanted);
  return plain(offered).some((value) => others.includes(value));
}

function serves({ sst, sd = '', wildcardSd, sdRanges }: Snssai, wanted: JsonObject): boolean {
  if (sst !== wanted.sst) return false;
  const other = String(wanted.sd ?? '').toLowerCase();
  if (other === '') return sd === '';
  const isInRange = sdRanges?.some(
    ({ start = '', end = '' }) => start.toLowerCase() <= other && other <= end.toLowerCase(),
  );
  return Boolean(wildcardSd || isInRange || sd.toLowerCase() === other);
}

/** The wanted slices that are offered. Whoever lists no slices serves them all. */
export function sharedSlices(offered: Snssai[] | undefined, wanted: unknown): Snssai[] {
  const shared = objectsIn(listOf(wanted)).filter((other) => offered?.some((slice) => serves(slice, other)) ?? true);
  return shared.map(({ sst, sd }) => ({ sst: Number(sst), ...(typeof sd === 'string' && { sd }) }));
}

export function hasSlice(offered: Snssai[] | undefined, wanted: unknown): boolean {
  return !offered || sharedSlices(offered, wanted).length > 0;
}

export function hasNsi({ nsiList }: NfProfile, wanted: unknown): boolean {
  return !nsiList || overlap(nsiList, wanted);
}

export function isSamePlmn(one: unknown, other: unknown): boolean {
  return isJsonObject(one) && isJsonObject(other) && one.mcc === other.mcc && one.mnc === other.mnc;
}

/** What a profile says for its own NF type, such as `udmInfo` and the entries of `udmInfoList`. */
export function infosOf(profile: NfProfile): JsonObject[] {
  const name = `${profile.nfType.toLowerCase()}Info`;
  return objectsIn([Reflect.get(profile, name), ...Object.values(Reflect.get(profile, `${name}List`) ?? {})]);
}

export const inInfo =
  (member: string) =>
  (profile: NfProfile, wanted: unknown): boolean =>
    infosOf(profile).some((info) => overlap(info[member], wanted));

export function hasGuami(profile: NfProfile, wanted: unknown): boolean {
  return infosOf(profile)
    .flatMap(({ guamiList }) => objectsIn(guamiList))
    .some(({ plmnId, amfId }) =>
      objectsIn(listOf(wanted)).some((other) => isSamePlmn(plmnId, other.plmnId) && overlap(amfId, other.amfId)),
    );
}
