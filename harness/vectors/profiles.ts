import { requireKnown } from '../errors.js';
import { readDocument } from '../files/documents.js';
import { formatVersion, listOf, mapOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { packagePath } from '../package.js';
import { ROLES } from '../role-names.js';

const ProfileEntry = record({
  text: text(),
  role: oneOf(ROLES),
  claims: listOf(text(), undefined, 0),
  requires: optional(listOf(text(), 'Shoulds that the subject needs. In this profile, to miss one is a failure.')),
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

export function isInProfile(caseId: string, { cases }: Pick<Profile, 'cases'>): boolean {
  return cases.some((entry) => caseId === entry || caseId.startsWith(`${entry}.`));
}
