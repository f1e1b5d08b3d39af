import { isDeepStrictEqual } from 'node:util';
import { Type } from '@sinclair/typebox';
import type { JsonObject } from '../../sbi/json.js';
import { checkSchema, usablePart } from '../../sbi/schemas/index.js';
import { integer, listOf, optional, record, type Static, text } from '../files/schema-kit.js';
import type { Blame } from './api-root.js';

const members = (description?: string): ReturnType<typeof Type.Unsafe<JsonObject>> =>
  Type.Unsafe<JsonObject>({ type: 'object', description });

export const MockNrfSection = record(
  {
    prefix: optional(
      text("The mock NRF's deployment prefix.", { source: '^(/[\\w.~-]+)+$', shape: 'a path like /nrf' }),
    ),
    heartbeatSeconds: optional(integer(1, 3600, 'The longest heartbeat timer that it gives. By default 2.')),
    profiles: optional(listOf(members(), 'NF profiles that it holds from the start, such as that of a UDR.')),
    extraMembers: optional(
      record(
        {
          registration: optional(members()),
          subscription: optional(members()),
          discovery: optional(members()),
          token: optional(members()),
        },
        'Further members of its successful answers of each kind.',
      ),
    ),
    stateFile: optional(text("Where it keeps subscriptions between runs. By default in the user's state folder.")),
  },
  'The mock NRF.',
);

export type MockNrfSection = Static<typeof MockNrfSection>;

/** The NRF would leave out a flawed member, which its owner should know before the run. */
export function checkProfiles({ profiles = [] }: MockNrfSection, blame: Blame): void {
  const ids = profiles.map(({ nfInstanceId }) => String(nfInstanceId).toLowerCase());
  for (const [index, given] of profiles.entries()) {
    const at = ['lab', 'nrf', 'profiles', index];
    const profile = { nfStatus: 'REGISTERED', ...given };
    if (!given.nfInstanceId || !given.nfType || !isDeepStrictEqual(usablePart('NFProfile', profile), profile))
      throw blame(at, `${checkSchema('NFProfile', profile).join(' ')} Correct the profile.`);
    if (ids.indexOf(ids[index] ?? '') < index)
      throw blame(at, 'an earlier profile has this nfInstanceId. Give each its own.');
  }
}
