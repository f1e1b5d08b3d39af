import { requireKnown, UsageError } from '../harness/errors.js';
import { onlyDocument, parseDocuments } from '../harness/files/documents.js';
import type { CaseResult } from '../harness/results/model.js';
import { ROLES } from '../harness/role-names.js';
import { OnDemandLab } from '../harness/run/on-demand.js';
import { makePlan } from '../harness/run/plan.js';
import { readTarget, resolveTarget, rolesIn, type Target, targetIn } from '../harness/target/target.js';
import { roleOf } from '../harness/vectors/schema.js';

export interface LabOptions {
  /** The path of a target file, or what such a file holds. By default the built-in reference system. */
  target?: string | object;
  /** By default the target's first role, or `scp`. */
  role?: 'scp' | 'producer' | 'consumer' | 'nrf';
  claims?: string[];
}

/** The mocks around one system. Cases run one at a time, in the order of the calls. */
export interface ConformanceLab {
  /** The apiRoot of the mock NRF. */
  readonly nrfUrl: string;
  /** Runs a built-in case. */
  runCase(id: string): Promise<CaseResult>;
  /** Runs a vector, given as YAML text or as an object. Its own requirements are more documents, or more items of an array. */
  runVector(vector: string | object): Promise<CaseResult>;
  stop(): Promise<void>;
}

function targetOf({ target }: LabOptions): Target {
  if (target === undefined) return resolveTarget({});
  if (typeof target === 'string') return readTarget(target);
  return targetIn(onlyDocument('target', parseDocuments('target', JSON.stringify(target, null, 1))), '.');
}

export async function startLab(options: LabOptions = {}): Promise<ConformanceLab> {
  const target = targetOf(options);
  const role = requireKnown('role', options.role ?? rolesIn(target)[0] ?? 'scp', ROLES);
  const lab = new OnDemandLab(makePlan(target, { role, claims: options.claims }));
  return {
    nrfUrl: await lab.open(role),
    runCase: async (id) => lab.run(lab.caseNamed(id)),
    runVector: async (content) => {
      const candidate = lab.caseOf(content);
      if (roleOf(candidate.id) !== role)
        throw new UsageError(`${candidate.id} is not for the role "${role}". Start a lab with its role.`);
      return lab.run(candidate);
    },
    stop: () => lab.stop(),
  };
}
