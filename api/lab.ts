import { requireKnown, UsageError } from '../harness/errors.js';
import { onlyDocument, parseDocuments } from '../harness/files/documents.js';
import { maskedCase } from '../harness/results/masking/mask-results.js';
import { Masker } from '../harness/results/masking/masker.js';
import type { CaseResult } from '../harness/results/model.js';
import { ROLES } from '../harness/role-names.js';
import type { Case } from '../harness/run/case.js';
import { makePlan, vectorCase } from '../harness/run/plan.js';
import { RoleRun } from '../harness/run/role-run.js';
import { readTarget, resolveTarget, rolesIn, type Target, targetIn } from '../harness/target/target.js';
import { onlyVector } from '../harness/vectors/load.js';
import { roleOf } from '../harness/vectors/schema.js';
import { apiRootUri } from '../sbi/api-root.js';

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

function documentOf(name: string, content: string | object): ReturnType<typeof onlyDocument> {
  return onlyDocument(
    name,
    parseDocuments(name, typeof content === 'string' ? content : JSON.stringify(content, null, 1)),
  );
}

function targetOf({ target }: LabOptions): Target {
  if (target === undefined) return resolveTarget({});
  return typeof target === 'string' ? readTarget(target) : targetIn(documentOf('target', target), '.');
}

export async function startLab(options: LabOptions = {}): Promise<ConformanceLab> {
  const target = targetOf(options);
  const role = requireKnown('role', options.role ?? rolesIn(target)[0] ?? 'scp', ROLES);
  const plan = makePlan(target, { role, claims: options.claims });
  const roleRun = await RoleRun.open(role, plan);
  const masker = new Masker(target.secrets);
  masker.trust(roleRun.lab.signer.publicKey);
  let earlier: Promise<unknown> = Promise.resolve();
  const run = (candidate: Case): Promise<CaseResult> => {
    const result = earlier.then(async () => maskedCase(await roleRun.run(candidate), masker));
    earlier = result.catch(() => undefined);
    return result;
  };
  return {
    nrfUrl: apiRootUri(roleRun.lab.nrf.apiRoot),
    runCase: async (id) => {
      requireKnown(
        'case',
        id,
        plan.cases.map((known) => known.id),
      );
      // A copy, so that a case that is also a probe is played again and not remembered.
      return run({ ...(plan.cases.find((known) => known.id === id) as Case) });
    },
    runVector: async (content) => {
      const texts = [content].flat().map((part) => (typeof part === 'string' ? part : JSON.stringify(part, null, 1)));
      const documents = texts.flatMap((text) => parseDocuments('vector', text));
      const vector = onlyVector(documents, plan.catalogue);
      if (roleOf(vector.id) !== role)
        throw new UsageError(`${vector.id} is not for the role "${role}". Start a lab with its role.`);
      return run(vectorCase(vector));
    },
    stop: () => earlier.then(() => roleRun.close()),
  };
}
