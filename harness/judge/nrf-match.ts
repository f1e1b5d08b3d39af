import { jsonOf } from '../../sbi/body.js';
import { isJsonObject, type JsonObject, objectsIn } from '../../sbi/json.js';
import { isSuccess, pathAndQuery } from '../../sbi/message.js';
import { type Exchange, SYSTEM } from '../lab/journal.js';
import type { KnownNf, PlayedStep } from '../lab/recording.js';
import type { Found, Notified, NrfMatch, ProfileMatch } from '../vectors/nrf-match-schema.js';
import { contains } from './message.js';
import {
  counted,
  describeAnswer,
  type Evidence,
  forSome,
  inRequest,
  inResponse,
  moot,
  type Observation,
  observe,
  quoted,
} from './observation.js';
import { type Answered, isAnswered } from './step-view.js';

type Played = Pick<PlayedStep, 'sent' | 'exchanges' | 'intent'>;

const idIn = (uri: unknown): string => String(uri).split('/').at(-1)?.toLowerCase() ?? '';

export const servicesIn = ({ nfServices, nfServiceList }: JsonObject): JsonObject[] => [
  ...objectsIn(nfServices),
  ...objectsIn(Object.values(Object(nfServiceList))),
];

/** An item of a list stands as a profile that has only its id. */
function profilesIn(content: JsonObject): JsonObject[] {
  if (content.nfInstanceId) return [content];
  const links = objectsIn([Object(content._links).item].flat()).map(({ href }) => ({ nfInstanceId: idIn(href) }));
  return [...objectsIn(content.nfInstances), ...links];
}

/** As much of a value as the pattern speaks of, so that a report shows the difference and not the whole profile. */
function narrowed(value: unknown, pattern: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(pattern))
    return value.map((item) => narrowed(item, Object.assign({}, ...objectsIn(pattern))));
  if (!isJsonObject(value) || !isJsonObject(pattern)) return value;
  return Object.fromEntries(Object.entries(pattern).map(([name, part]) => [name, narrowed(value[name], part)]));
}

function observeProfile({ has, lacks }: ProfileMatch, profile: JsonObject, evidence: Evidence): Observation[] {
  const plain = { ...profile, nfServices: servicesIn(profile) };
  const look = (part: unknown, isWanted: boolean): Observation[] => {
    if (part === undefined) return [];
    const shown = Object.entries(Object(narrowed(plain, part))).map(([name, value]) => `${name} is ${quoted(value)}`);
    const expected = `the profile ${isWanted ? 'has' : 'lacks'} ${quoted(part)}`;
    return [observe(contains(plain, part) === isWanted, expected, shown.join(', and '), evidence)];
  };
  return [...look(has, true), ...look(lacks, false)];
}

/** The ways in which an NRF may decline to show an NF (TS 29.510 table 6.2.3.2.3.1-3). */
const isRefusal = ({ response }: Answered): boolean =>
  [403, 404].includes(response.status) || jsonOf(response)?.cause === 'MANDATORY_QUERY_PARAM_MISSING';

function observeFound(match: Found, { sent, intent }: Played, nfs: KnownNf[]): Observation[] {
  if (!isAnswered(sent)) return [moot('an answer', 'none came')];
  const content = isSuccess(sent.response.status) ? jsonOf(sent.response) : undefined;
  const profiles = content ? profilesIn(content) : [];
  const evidence = inResponse(sent);
  const outcome = `the answer is ${describeAnswer(sent.response)}`;
  const profileOf = (name: string | undefined): JsonObject | undefined =>
    profiles.find(({ nfInstanceId }) => idIn(nfInstanceId) === nfs.find((nf) => nf.name === name)?.nfInstanceId);
  const presence = (name: string, isWanted: boolean): Observation => {
    const isThere = profileOf(name) !== undefined;
    const expected = `the answer ${isWanted ? 'has' : 'leaves out'} ${name}`;
    const isLimited = new URLSearchParams(pathAndQuery(sent.request).query).has('limit');
    if (!isThere && !isLimited && Number(content?.numNfInstComplete) > profiles.length)
      return moot(expected, 'the NRF returned only some of the NFs that match');
    if (!isWanted && !content && !isRefusal(sent)) return moot(expected, outcome);
    const observed = content ? `the NRF ${isThere ? 'shows' : 'leaves out'} ${name}` : outcome;
    return observe(isThere === isWanted, expected, observed, evidence);
  };
  const found = [
    ...(match.includes ?? []).map((name) => presence(name, true)),
    ...(match.excludes ?? []).map((name) => presence(name, false)),
  ];
  if (match.atMost !== undefined) {
    const expected = `the answer has at most ${counted(match.atMost, 'NF instance')}`;
    const observed = `the NRF shows ${counted(profiles.length, 'NF instance')}`;
    found.push(
      content ? observe(profiles.length <= match.atMost, expected, observed, evidence) : moot(expected, outcome),
    );
  }
  if (match.heeded !== undefined) {
    const query = new URLSearchParams(pathAndQuery(sent.request).query);
    const isHeeded = ![content?.ignoredQueryParams].flat().some((name) => query.has(String(name)));
    const expected = `the NRF lists ${match.heeded ? 'no' : 'a'} parameter as ignored`;
    const observed = `ignoredQueryParams is ${quoted(content?.ignoredQueryParams)}`;
    found.push(observe(isHeeded === match.heeded, expected, observed, evidence));
  }
  const own = profileOf(intent.receiver?.name);
  if (match.profile)
    found.push(...(own ? observeProfile(match.profile, own, evidence) : [presence(`${intent.receiver?.name}`, true)]));
  if (match.timerAtMost) {
    const expected = `heartBeatTimer is at most ${match.timerAtMost}`;
    const timer = own?.heartBeatTimer;
    found.push(observe(Number(timer) <= match.timerAtMost, expected, `it is ${quoted(timer)}`, evidence));
  }
  return found;
}

/** The whole profile, or as much of it as a list of changes gives. */
function profileIn({ nfProfile, completeNfProfile, profileChanges }: JsonObject): JsonObject {
  const whole = nfProfile ?? completeNfProfile;
  if (isJsonObject(whole)) return whole;
  const parts = objectsIn(profileChanges).map(({ path, newValue }) =>
    String(path)
      .split('/')
      .slice(1)
      .reduceRight((value, name) => ({ [name]: value }), newValue),
  );
  return Object.assign({}, ...objectsIn(parts));
}

/** A subscription may also hear of the operator's NFs, which no step is about. */
function notificationsOf(subscription: number, { exchanges, intent }: Played): [Exchange, JsonObject][] {
  const id = intent.receiver?.nfInstanceId ?? '';
  return exchanges
    .filter(({ from, label }) => from === SYSTEM && label === `notification ${subscription}`)
    .map((exchange): [Exchange, JsonObject] => [exchange, jsonOf(exchange.request) ?? {}])
    .filter(([, content]) => JSON.stringify([content.nfInstanceUri, content.nfProfile]).toLowerCase().includes(id));
}

function observeNotified({ of, event, condition, profile }: Notified, played: Played): Observation[] {
  const name = played.intent.receiver?.name;
  return of.map((subscription) => {
    const expected = `subscription ${subscription} gets ${event ?? 'a notification'} about ${name}${condition ? `, with ${condition}` : ''}`;
    const each = notificationsOf(subscription, played).map(([exchange, content]) => {
      const evidence = inRequest(exchange);
      const fits = (!event || content.event === event) && (!condition || content.conditionEvent === condition);
      const observed = `the NRF sends ${quoted(content.event)}${condition ? `, and conditionEvent is ${quoted(content.conditionEvent)}` : ''}`;
      const details = fits && profile ? observeProfile(profile, profileIn(content), evidence) : [];
      return details.find(({ outcome }) => outcome === 'unmet') ?? observe(fits, expected, observed, evidence);
    });
    return forSome(
      each,
      observe(false, expected, `the NRF sends no ${event ?? 'notification'}`, played.sent && inResponse(played.sent)),
    );
  });
}

function observeUnnotified({ of, event }: Notified, played: Played): Observation[] {
  return of.map((subscription) => {
    const expected = `subscription ${subscription} gets no ${event ?? 'notification'} about ${played.intent.receiver?.name}`;
    const [exchange, content] =
      notificationsOf(subscription, played).find(([, one]) => !event || one.event === event) ?? [];
    return observe(
      !exchange,
      expected,
      `the NRF sends ${content ? quoted(content.event) : 'none'}`,
      exchange && inRequest(exchange),
    );
  });
}

/** What a match says of an NRF under test. */
export function observeNrf({ found, notified, unnotified }: NrfMatch, played: Played, nfs: KnownNf[]): Observation[] {
  return [
    ...(found ? observeFound(found, played, nfs) : []),
    ...(notified ? observeNotified(notified, played) : []),
    ...(unnotified ? observeUnnotified(unnotified, played) : []),
  ];
}
