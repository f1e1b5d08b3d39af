import { requireKnown } from '../errors.js';
import { readDocument } from '../files/documents.js';
import { flag, formatVersion, listOf, mapOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { packagePath } from '../package.js';
import { ROLES } from '../role-names.js';

const ProfileEntry = record({
  text: text(),
  role: optional(oneOf(ROLES, 'Absent: every role that the target has.')),
  scas: optional(flag('It has every case that is tagged with a SCAS test.')),
  claims: listOf(text(), undefined, 0),
  requires: optional(
    listOf(
      text(),
      'Requirements that the subject needs. Each case that checks one runs, and a should among them binds.',
    ),
  ),
  cases: listOf(text(), 'Case ids, or areas such as scp.tokens.', 0),
});

const ProfilesFile = record({ formatVersion, profiles: mapOf(ProfileEntry) });

/** A named bundle of cases and claims. */
export interface Profile extends Static<typeof ProfileEntry> {
  name: string;
}

export function loadProfiles(): Profile[] {
  const { profiles } = readDocument(packagePath('vectors/profiles.yaml')).checked(ProfilesFile);
  return Object.entries(profiles).map(([name, entry]) => ({ name, ...entry }));
}

export function profileNamed(name: string): Profile {
  const profiles = loadProfiles();
  requireKnown(
    'profile',
    name,
    profiles.map((profile) => profile.name),
  );
  return profiles.find((profile) => profile.name === name) as Profile;
}

export function isInProfile(
  { id, requirements, scas: tests }: { id: string; requirements: string[]; scas?: string[] },
  { role, cases, scas, requires = [] }: Profile,
): boolean {
  const isWithin = (area: string): boolean => `${id}.`.startsWith(`${area}.`);
  if (role && !isWithin(role)) return false;
  return cases.some(isWithin) || Boolean(scas && tests) || requirements.some((one) => requires.includes(one));
}
