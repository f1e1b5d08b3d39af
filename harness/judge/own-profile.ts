import { isDeepStrictEqual } from 'node:util';
import type { JsonObject } from '../../sbi/json.js';
import type { PlayedStep } from '../lab/recording.js';
import type { Match } from '../vectors/match-schema.js';
import { leaves } from '../vectors/mistakes.js';
import { contains } from './message.js';
import { moot, type Observation, observe, quoted } from './observation.js';

const valuesNamed = (name: string, profile: JsonObject | undefined): unknown[] =>
  [...leaves(profile)].filter(([path]) => path.includes(name)).map(([, value]) => value);

/** Judges the profile that the system has at the mock NRF when a step ends. */
export function observeOwnProfile(match: NonNullable<Match['profile']>, { profile }: PlayedStep): Observation[] {
  const { registered, has, lacks, changed } = match;
  const { before, after } = profile ?? {};
  const expected = 'the system is registered at the mock NRF';
  if (!after) return [registered ? observe(false, expected, 'it is not') : moot(expected, 'it is not')];
  const look = (met: boolean, wanted: string, seen: unknown = after): Observation =>
    observe(met, `its profile ${wanted}`, `its profile has ${quoted(seen)}`);
  const [was, is] = [before, after].map((one) => valuesNamed(changed ?? '', one));
  return [
    ...(registered ? [observe(true, expected, 'it is')] : []),
    ...(has === undefined ? [] : [look(contains(after, has), `has ${quoted(has)}`)]),
    ...(lacks === undefined ? [] : [look(!contains(after, lacks), `lacks ${quoted(lacks)}`)]),
    ...(changed ? [look(!isDeepStrictEqual(was, is), `has another ${changed} than ${quoted(was)}`, is)] : []),
  ];
}
