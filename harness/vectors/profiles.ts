import { requireKnown } from '../errors.js';
import { readDocument } from '../files/documents.js';
import { formatVersion, listOf, mapOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { packagePath } from '../package.js';
import { ROLES } from '../role-names.js';

const ProfileEntry = record({
  text: text(),
  role: oneOf(ROLES),
  claims: listOf(text(), undefined, 0),
  requires: optional(
    listOf(
      text(),
      'Requirements that the subject needs. Each case that checks one runs, and a should among them binds.',
    ),
  ),
  cases: listOf(text(), 'Case ids, or areas such as scp.tokens.'),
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
  { id, requirements }: { id: string; requirements: string[] },
  { role, cases, requires = [] }: Profile,
): boolean {
  const isWithin = (area: string): boolean => `${id}.`.startsWith(`${area}.`);
  return cases.some(isWithin) || (isWithin(role) && requirements.some((one) => requires.includes(one)));
}
