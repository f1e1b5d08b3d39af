import { REFERENCES } from '../../mocks/reference/index.js';
import { auditHeadings } from '../judge/rules/audit.js';
import { ROLES, type Role } from '../role-names.js';
import { ROLE_DEFINITIONS } from '../roles/index.js';
import { type Capability, type Requirement, testStatus } from '../vectors/catalogue.js';
import { isInProfile, loadProfiles, type Profile } from '../vectors/profiles.js';
import { roleOf } from '../vectors/schema.js';
import type { CaseHeading } from './case.js';
import { builtInSuite } from './plan.js';

/** What the suite holds. */
export interface Inventory {
  cases: (CaseHeading & { role: Role })[];
  requirements: (Requirement & { status: ReturnType<typeof testStatus>; cases: string[] })[];
  capabilities: Capability[];
  faults: { name: string; role: Role; summary: string; requirements: string[] }[];
  styles: { name: string; role: Role; summary: string }[];
  profiles: Profile[];
  operations: { name: string; role: Role; summary: string }[];
}

export interface InventoryFilter {
  role?: Role;
  /** Takes in its subclauses. */
  clause?: string;
}

/** The faults of a requirement on any role are the reference SCP's. */
const faultRole = ({ role }: Requirement): Role => (role === 'any' ? 'scp' : role);

export function inventory({ role, clause }: InventoryFilter): Inventory {
  const { catalogue, cases: played } = builtInSuite();
  const roles = ROLES.filter((one) => one === (role ?? one));
  const isInClause = (entry: Requirement): boolean =>
    !clause || `${entry.clause}.`.toLowerCase().startsWith(`${clause}.`.toLowerCase());
  const requirements = [...catalogue.requirements.values()].filter(
    (entry) => isInClause(entry) && (entry.role === 'any' || roles.includes(entry.role)),
  );
  const ids = new Set(requirements.map(({ id }) => id));
  const cases = roles
    .flatMap((one) => [...played.filter(({ id }) => roleOf(id) === one), ...auditHeadings(one, true)])
    .filter((heading) => heading.requirements.some((id) => ids.has(id)))
    .map(({ id, title, needs, scas, requirements: own }) => ({
      id,
      role: roleOf(id),
      title,
      needs,
      scas,
      requirements: own,
    }));
  const isConcerned = ({ name, role: own, probe }: Capability): boolean =>
    cases.some(({ id, role: its, needs }) => its === own && (id === probe || needs.includes(name)));
  const faults = roles.flatMap((one) =>
    Object.entries(REFERENCES[one].faults).map(([name, { summary }]) => {
      const missed = requirements.filter((entry) => faultRole(entry) === one && entry.faults?.includes(name));
      return { name, role: one, summary, requirements: missed.map(({ id }) => id) };
    }),
  );
  return {
    cases,
    requirements: requirements.map((entry) => ({
      ...entry,
      status: testStatus(entry),
      cases: cases.filter((one) => one.requirements.includes(entry.id)).map(({ id }) => id),
    })),
    capabilities: catalogue.capabilities.filter(isConcerned),
    faults: faults.filter((fault) => fault.requirements.length > 0),
    styles: roles.flatMap((one) =>
      Object.entries(REFERENCES[one].styles).map(([name, { summary }]) => ({ name, role: one, summary })),
    ),
    operations: roles.flatMap((one) =>
      Object.entries(ROLE_DEFINITIONS[one].operations).map(([name, summary]) => ({ name, role: one, summary })),
    ),
    profiles: loadProfiles().filter((profile) => cases.some((one) => isInProfile(one, profile))),
  };
}
