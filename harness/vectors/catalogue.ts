import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { suggest } from '../errors.js';
import { readDocument, type SourceDocument } from '../files/documents.js';
import { flag, formatVersion, listOf, mapOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { packagePath } from '../package.js';
import { ROLES, type Role } from '../role-names.js';
import { fromSnapshot } from './snapshot.js';

export const LEVELS = ['shall', 'should', 'may'] as const;

export type Level = (typeof LEVELS)[number];
/** `user`: defined beside a user's vectors. */
export type Source = 'published' | 'proposal' | 'user';

const source = optional(oneOf(['published', 'proposal'], 'Absent means published.'));

const RequirementEntry = record({
  clause: text(),
  spec: optional(text('The document that has the clause. Absent means TS 29.500.')),
  level: oneOf(LEVELS),
  source,
  text: text('What is required, in our own words.'),
  derived: optional(text('Why the clause implies this duty, where it does not state it.')),
  capability: optional(text('For a may: the capability whose claim makes it binding.')),
  changeRequest: optional(flag('It comes from one of the three change requests that the suite covers in full.')),
  notObservable: optional(text('Why it cannot be seen from outside.')),
  notYetTested: optional(flag('It could be seen from outside, but no case checks it.')),
  faults: optional(listOf(text(), 'Faults of the reference system that miss this requirement.')),
});

const CapabilityEntry = record({
  text: text(),
  source,
  restsOn: optional(listOf(text(), 'Capabilities of the same role that a claim of this one claims too.')),
  probe: optional(text('The case that detects it. Without one, the capability is off unless claimed.')),
});

export const CatalogueFile = record({
  formatVersion,
  role: oneOf([...ROLES, 'any'], 'Whose duties these are.'),
  capabilities: optional(mapOf(CapabilityEntry)),
  requirements: mapOf(
    RequirementEntry,
    undefined,
    text(undefined, { source: '^[A-Za-z\\d][\\w.-]{0,99}$', shape: 'an id like acme-keeps-tenant-header' }),
  ),
});

/** A built-in file may bind several roles alike. In its names, ROLE stands for each. */
const SharedFile = record({
  ...CatalogueFile.properties,
  role: listOf(oneOf([...ROLES, 'any'])),
});

export interface Requirement extends Omit<Static<typeof RequirementEntry>, 'source'> {
  id: string;
  role: Role | 'any';
  spec: string;
  source: Source;
  /** For a should: the profile of this run, which makes it binding. */
  requiredBy?: string;
}

export interface Capability extends Omit<Static<typeof CapabilityEntry>, 'source'> {
  name: string;
  role: Role | 'any';
  source: Source;
}

export function testStatus({
  notObservable,
  notYetTested,
}: Pick<Requirement, 'notObservable' | 'notYetTested'>): 'tested' | 'not-observable' | 'not-yet-tested' {
  if (notObservable) return 'not-observable';
  return notYetTested ? 'not-yet-tested' : 'tested';
}

function readCatalogue(): { requirements: Requirement[]; capabilities: Capability[] } {
  const [allRequirements, allCapabilities]: [Requirement[], Capability[]] = [[], []];
  const folder = packagePath('vectors/catalogue');
  for (const name of readdirSync(folder).sort()) {
    const document = readDocument(`${folder}/${name}`);
    const { role: roles, requirements, capabilities = {} } = document.checked(SharedFile);
    for (const role of roles) {
      const inRole = <Entries>(entries: Entries): Entries =>
        JSON.parse(JSON.stringify(entries).replaceAll('ROLE', role));
      for (const [id, entry] of Object.entries(inRole(requirements))) {
        if (allRequirements.some((earlier) => earlier.id === id))
          throw document.error(['requirements'], `"${id}" is listed twice.`);
        allRequirements.push({ id, role, spec: 'TS 29.500', source: 'published', ...entry });
      }
      for (const [capability, entry] of Object.entries(inRole(capabilities)))
        allCapabilities.push({ name: capability, role, source: 'published', ...entry });
    }
  }
  return { requirements: allRequirements, capabilities: allCapabilities };
}

export class Catalogue {
  readonly requirements: Map<string, Requirement>;
  readonly capabilities: Capability[];

  constructor({ requirements, capabilities } = fromSnapshot('catalogue', readCatalogue)) {
    this.requirements = new Map(requirements.map((requirement) => [requirement.id, requirement]));
    this.capabilities = capabilities;
  }

  /** A run's own catalogue, to which a user's requirements can be added. */
  copy(profile?: { name: string; requires?: string[] }): Catalogue {
    const requirements = [...this.requirements.values()].map((entry) =>
      entry.level === 'should' && profile?.requires?.includes(entry.id)
        ? { ...entry, requiredBy: profile.name }
        : entry,
    );
    return new Catalogue({ requirements, capabilities: this.capabilities });
  }

  /** Adds a user's requirements. Several files may define one, if they agree. */
  define(document: SourceDocument): void {
    const { role, requirements, capabilities } = document.checked(CatalogueFile);
    if (capabilities)
      throw document.error(['capabilities'], 'only requirements can be defined here. Remove "capabilities".');
    const options = this.capabilities.filter((one) => one.role === role).map(({ name }) => name);
    for (const [id, entry] of Object.entries(requirements)) {
      const fail = (message: string): Error => document.error(['requirements', id], `"${id}" ${message}`);
      const requirement: Requirement = { id, role, spec: 'TS 29.500', ...entry, source: 'user' };
      const earlier = this.requirements.get(id) ?? requirement;
      if (earlier.source !== 'user') throw fail('is a built-in requirement. Give yours another id.');
      if (!isDeepStrictEqual(earlier, requirement)) throw fail('is already defined otherwise. Rename one.');
      if (entry.level === 'may' && entry.capability === undefined)
        throw fail('is a may. Name the "capability" whose claim makes it binding, or make it a should.');
      if (entry.capability !== undefined && (entry.level !== 'may' || !options.includes(entry.capability))) {
        const fix = entry.level === 'may' ? suggest(entry.capability, options) : 'Use "needs" in the vector.';
        throw fail(`names a capability, which takes a may and a capability of its role. ${fix}`);
      }
      this.requirements.set(id, requirement);
    }
  }

  requirement(id: string): Requirement {
    const requirement = this.requirements.get(id);
    if (!requirement) throw new Error(`The catalogue has no requirement "${id}"`);
    return requirement;
  }

  /** Roles may share a capability's name: one claim then covers them all. */
  capabilitiesOf(role: Role): Capability[] {
    return this.capabilities.filter((capability) => capability.role === role);
  }

  /** The role's capabilities that the claims make binding, each with the claims that do so. */
  claimedIn(role: Role | 'any', claims: ReadonlySet<string>): Map<string, string[]> {
    const own = this.capabilities.filter((capability) => capability.role === role);
    const claimed = new Map<string, string[]>();
    for (const { name: claim } of own.filter(({ name }) => claims.has(name))) {
      const implied = new Set([claim]);
      for (const name of implied) {
        claimed.set(name, [...(claimed.get(name) ?? []), claim]);
        for (const basis of own.find((one) => one.name === name)?.restsOn ?? []) implied.add(basis);
      }
    }
    return claimed;
  }

  /** What a claim may name. */
  claimable(): string[] {
    return [...new Set(this.capabilities.map(({ name }) => name)), 'all'];
  }
}

let builtIn: Catalogue | undefined;

export function builtInCatalogue(): Catalogue {
  builtIn ??= new Catalogue();
  return builtIn;
}
