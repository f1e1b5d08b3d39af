// What a match can say of an NRF under test. Each subject hides the forms in which an NRF may say the same.
import { type TObject, Type } from '@sinclair/typebox';
import { flag, integer, listOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';

const ProfileMatch = record(
  { has: optional(Type.Unknown()), lacks: optional(Type.Unknown()) },
  "JSON that the profile of the step's NF contains, or does not. Its services are in nfServices, however they came.",
);

const Found = record(
  {
    includes: optional(listOf(text(), 'These peers are there.')),
    excludes: optional(listOf(text(), 'These are not. A refusal to show them will do.')),
    atMost: optional(integer(0, 1000, 'There are no more NF instances than this.')),
    profile: optional(ProfileMatch),
    timerAtMost: optional(integer(1, 3600, "The heartbeat timer of the step's NF is no longer, in seconds.")),
    heeded: optional(flag('Whether the NRF lists none of the parameters of the query as ignored.')),
  },
  'The NF instances in the answer: a discovery result, a list or one profile.',
);

const selection = {
  of: listOf(integer(1, 50), 'Subscriptions, numbered in the order of their steps.'),
  event: optional(oneOf(['NF_REGISTERED', 'NF_PROFILE_CHANGED', 'NF_DEREGISTERED'])),
};

const Notified = record(
  { ...selection, condition: optional(oneOf(['NF_ADDED', 'NF_REMOVED'])), profile: optional(ProfileMatch) },
  "Each gets such a notification about the step's NF. The step waits for them.",
);

export const nrfSubjects = {
  found: optional(Found),
  notified: optional(Notified),
  unnotified: optional(record(selection, "None gets such a notification about the step's NF.")),
};

export type ProfileMatch = Static<typeof ProfileMatch>;
export type Found = Static<typeof Found>;
export type Notified = Static<typeof Notified>;
export type NrfMatch = Static<TObject<typeof nrfSubjects>>;
