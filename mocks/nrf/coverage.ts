// Which subscribers, areas and data networks an NF serves. One that lists none serves them all.
import { type JsonObject, objectsIn } from '../../sbi/json.js';
import type { NfProfile, Snssai } from '../../sbi/profile.js';
import { hasSlice, infosOf, isSamePlmn, overlap } from './matching.js';

const OPERATOR_ID = /\.mnc\d{3}\.mcc\d{3}\.gprs$/i;

const listed = (profile: NfProfile, member: string): JsonObject[] =>
  infosOf(profile).flatMap((info) => objectsIn(info[member]));

/** A range that is a pattern is taken to hold everything. */
function isInRange({ start, end }: JsonObject, value: string, radix: number): boolean {
  if (start === undefined) return true;
  const number = (text: unknown): number => Number.parseInt(String(text), radix);
  return number(start) <= number(value) && number(value) <= number(end);
}

export const inRanges =
  (member: string) =>
  (profile: NfProfile, identity: unknown): boolean => {
    const ranges = listed(profile, member);
    return ranges.length === 0 || ranges.some((range) => isInRange(range, String(identity).replace(/^\w+-/, ''), 10));
  };

export function servesRoutingIndicator(profile: NfProfile, wanted: unknown): boolean {
  const offered = infosOf(profile).flatMap(({ routingIndicators }) => routingIndicators ?? []);
  return offered.length === 0 || overlap(offered, wanted);
}

export function servesTai(profile: NfProfile, wanted: unknown): boolean {
  const { plmnId, tac } = Object(wanted) as JsonObject;
  const areas = [...listed(profile, 'taiList'), ...listed(profile, 'taiRangeList')];
  const holds = (area: JsonObject): boolean =>
    overlap(area.tac, tac) || objectsIn(area.tacRangeList).some((range) => isInRange(range, String(tac), 16));
  return areas.length === 0 || areas.some((area) => isSamePlmn(area.plmnId, plmnId) && holds(area));
}

/** An operator identifier counts only where both names have one (TS 29.510 6.2.3.2.3.1, NOTE 11). */
function isSameDnn(offered: string, wanted: string): boolean {
  const names = [offered, wanted];
  const [one, other] = names.every((name) => OPERATOR_ID.test(name))
    ? names
    : names.map((name) => name.replace(OPERATOR_ID, ''));
  return offered === '*' || overlap(one, other);
}

export function servesDnn(profile: NfProfile, wanted: unknown, slices: unknown): boolean {
  const perSlice = listed(profile, 'sNssaiSmfInfoList');
  const dnnsOf = ({ dnnSmfInfoList }: JsonObject): string[] => objectsIn(dnnSmfInfoList).map(({ dnn }) => String(dnn));
  if (perSlice.flatMap(dnnsOf).length === 0) return true;
  return perSlice
    .filter(({ sNssai }) => slices === undefined || hasSlice([Object(sNssai) as Snssai], slices))
    .flatMap(dnnsOf)
    .some((dnn) => isSameDnn(dnn, String(wanted)));
}
