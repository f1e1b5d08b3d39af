import { loadOpenApi, type OpenApi, OpenApiError } from '../../sbi/openapi/index.js';
import { requireKnown, UsageError } from '../errors.js';
import { auditHeadings } from '../judge/rules/audit.js';
import { waitingSeconds } from '../lab/expiry.js';
import { packagePath } from '../package.js';
import { ROLES, type Role } from '../role-names.js';
import { generatedCases } from '../roles/scp/generated/properties.js';
import { rolesIn, type Target } from '../target/target.js';
import { builtInCatalogue, type Catalogue } from '../vectors/catalogue.js';
import { loadVectors } from '../vectors/load.js';
import { isInProfile, type Profile, profileNamed } from '../vectors/profiles.js';
import { roleOf, type Vector } from '../vectors/schema.js';
import { fromSnapshot } from '../vectors/snapshot.js';
import type { Case, CaseHeading } from './case.js';
import { DEFAULT_RUNS, DEFAULT_SEED } from './defaults.js';
import { examineVector } from './variants.js';

const SHRINK_MS = 10_000;

export interface PlanOptions {
  claims?: string[];
  role?: Role;
  grep?: string;
  profile?: string;
  /** Files or folders whose vectors run in place of the built-in cases. */
  vectors?: string[];
  seed?: number;
  runs?: number;
  shrinkMs?: number;
}

/** What a run will do. */
export interface Plan {
  target: Target;
  catalogue: Catalogue;
  claims: ReadonlySet<string>;
  /** As they were given, where `all` is one. */
  namedClaims: string[];
  roles: Role[];
  cases: Case[];
  /** The built-in cases that detect capabilities, selected or not. */
  probes: Map<string, Case>;
  /** The checks on every message that were asked for. The others are reported only when unmet. */
  audits: CaseHeading[];
  /** Left out by --exclude, or for want of --long. */
  notRun?: (CaseHeading & { reason: string })[];
  profile?: Profile;
  filtered: boolean;
  seed: number;
  runs: number;
  shrinkMs: number;
  openApi?: OpenApi;
}

export function vectorCase(vector: Vector): Case {
  const { id, title, needs = [], scas } = vector;
  const requirements = [
    ...new Set(vector.steps.flatMap(({ expect = [] }) => expect.map(({ requirement }) => requirement))),
  ];
  return {
    id,
    title,
    needs,
    scas,
    requirements,
    waits: waitingSeconds(vector) || undefined,
    examine: (context) => examineVector(vector, context),
  };
}

const loaded = new Map<Role, Case[]>();

function builtInCasesOf(role: Role): Case[] {
  const cases = loaded.get(role) ?? [
    ...fromSnapshot(role, () => loadVectors([packagePath(`vectors/${role}`)], builtInCatalogue())).map(vectorCase),
    ...generatedCases().filter(({ id }) => roleOf(id) === role),
  ];
  loaded.set(role, cases);
  return cases;
}

export function builtInSuite(): { catalogue: Catalogue; cases: Case[] } {
  return { catalogue: builtInCatalogue(), cases: ROLES.flatMap(builtInCasesOf) };
}

function claimedCapabilities(claims: string[], catalogue: Catalogue): Set<string> {
  const names = catalogue.claimable();
  for (const claim of claims) requireKnown('capability', claim, names);
  return new Set(claims.includes('all') ? names : claims);
}

export function openApiOf({ openapi }: Pick<Target, 'openapi'>): OpenApi | undefined {
  try {
    return openapi === undefined ? undefined : loadOpenApi(openapi);
  } catch (error) {
    throw error instanceof OpenApiError ? new UsageError(error.message) : error;
  }
}

/** A target with no section stands for the built-in reference systems. */
function rolesToTest(target: Target, role: Role | undefined, profile: Profile | undefined): Role[] {
  const offered = rolesIn(target).length > 0 ? rolesIn(target) : [...ROLES];
  if (role && profile?.role && role !== profile.role) {
    throw new UsageError(`The profile "${profile.name}" is for the role "${profile.role}". Leave out --role.`);
  }
  const wanted = role ?? profile?.role;
  if (wanted && !offered.includes(wanted)) {
    const flag = role ? '--role' : '--profile';
    throw new UsageError(
      `The target has no "${wanted}" to test. Add that section to a target file, or leave out ${flag}.`,
    );
  }
  return wanted ? [wanted] : offered;
}

export function makePlan(target: Target, options: PlanOptions = {}): Plan {
  const { grep = '', role, vectors = [] } = options;
  const profile = options.profile === undefined ? undefined : profileNamed(options.profile);
  const catalogue = builtInCatalogue().copy(profile);
  const roles = rolesToTest(target, role, profile);
  // A profile for several roles claims what any of them has.
  const profileClaims = profile?.claims.filter((claim) =>
    catalogue.capabilities.some(({ name, role: owner }) => name === claim && roles.some((one) => one === owner)),
  );
  const namedClaims = [...new Set([...target.claims, ...(options.claims ?? []), ...(profileClaims ?? [])])];
  const builtInCases = roles.flatMap(builtInCasesOf);
  const isSelected = (one: CaseHeading): boolean =>
    `${one.id} ${one.title}`.toLowerCase().includes(grep.toLowerCase()) && (!profile || isInProfile(one, profile));
  const offered = vectors.length > 0 ? loadVectors(vectors, catalogue).map(vectorCase) : builtInCases;
  const cases = roles.flatMap((each) =>
    offered.filter((candidate) => roleOf(candidate.id) === each && isSelected(candidate)),
  );
  const audits =
    vectors.length > 0
      ? []
      : roles.flatMap((each) => auditHeadings(each, target.openapi !== undefined)).filter(isSelected);
  if (!offered.some(({ id }) => roles.includes(roleOf(id)))) {
    throw new UsageError(
      `None of the vectors is for the role ${roles.join(' or ')}. Check their ids, the target and --role.`,
    );
  }
  if (cases.length + audits.length === 0) {
    if (profile && !grep)
      throw new UsageError(
        `The profile "${profile.name}" has no case for the role ${roles.join(' or ')}. Choose another.`,
      );
    throw new UsageError(`No case matches "${grep}". --grep takes a part of a case's id or title.`);
  }
  const probeIds = catalogue.capabilities.map(({ probe }) => probe);
  return {
    target,
    catalogue,
    claims: claimedCapabilities(namedClaims, catalogue),
    namedClaims,
    roles: roles.filter((each) => [...cases, ...audits].some(({ id }) => roleOf(id) === each)),
    cases,
    probes: new Map(builtInCases.filter(({ id }) => probeIds.includes(id)).map((probe) => [probe.id, probe])),
    audits,
    profile,
    filtered: grep !== '' || vectors.length > 0 || target.identities !== undefined,
    seed: options.seed ?? DEFAULT_SEED,
    runs: options.runs ?? DEFAULT_RUNS,
    shrinkMs: options.shrinkMs ?? SHRINK_MS,
    openApi: openApiOf(target),
  };
}
