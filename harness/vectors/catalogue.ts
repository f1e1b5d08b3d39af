import { readdirSync } from 'node:fs';
import { readDocument } from '../files/documents.js';
import { flag, formatVersion, listOf, mapOf, oneOf, optional, record, type Static, text } from '../files/schema-kit.js';
import { packagePath } from '../package.js';
import { ROLES, type Role } from '../role-names.js';
import { fromSnapshot } from './snapshot.js';

export const LEVELS = ['shall', 'should', 'may'] as const;

export type Level = (typeof LEVELS)[number];
export type Source = 'published' | 'proposal';

const source = optional(oneOf(['published', 'proposal'], 'Absent means published.'));

const RequirementEntry = record({
  clause: text(),
  spec: optional(text('The document that has the clause. Absent means TS 29.500.')),
  level: oneOf(LEVELS),
  source,
  text: text('What is required, in our own words.'),
  capability: optional(text('For a may: the capability whose claim makes it binding.')),
  changeRequest: optional(flag('It comes from one of the three change requests that the suite covers in full.')),
  notObservable: optional(text('Why it cannot be seen from outside.')),
  notYetTested: optional(flag('It could be seen from outside, but no case checks it.')),
  faults: optional(listOf(text(), 'Faults of the reference system that miss this requirement.')),
});

const CapabilityEntry = record({
  text: text(),
  source,
  probe: optional(text('The case that detects it. Without one, the capability is off unless claimed.')),
});

export const CatalogueFile = record({
  formatVersion,
  role: oneOf([...ROLES, 'any'], 'Whose duties these are.'),
  capabilities: optional(mapOf(CapabilityEntry)),
  requirements: mapOf(RequirementEntry),
});

export interface Requirement extends Static<typeof RequirementEntry> {
  id: string;
  role: Role | 'any';
  spec: string;
  source: Source;
}

export interface Capability extends Static<typeof CapabilityEntry> {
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
    const { role, requirements, capabilities = {} } = document.checked(CatalogueFile);
    for (const [id, entry] of Object.entries(requirements)) {
      if (allRequirements.some((earlier) => earlier.id === id))
        throw document.error(['requirements', id], `"${id}" is listed twice.`);
      allRequirements.push({ id, role, spec: 'TS 29.500', source: 'published', ...entry });
    }
    for (const [capability, entry] of Object.entries(capabilities)) {
      allCapabilities.push({ name: capability, role, source: 'published', ...entry });
    }
  }
  return { requirements: allRequirements, capabilities: allCapabilities };
}

export class Catalogue {
  readonly requirements: Map<string, Requirement>;
  readonly capabilities: Capability[];

  constructor() {
    const { requirements, capabilities } = fromSnapshot('catalogue', readCatalogue);
    this.requirements = new Map(requirements.map((requirement) => [requirement.id, requirement]));
    this.capabilities = capabilities;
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
