import { apiRootUri } from '../../sbi/api-root.js';
import { requireKnown } from '../errors.js';
import { parseDocuments } from '../files/documents.js';
import { maskedCase } from '../results/masking/mask-results.js';
import { Masker } from '../results/masking/masker.js';
import type { CaseResult } from '../results/model.js';
import type { Role } from '../role-names.js';
import { onlyVector } from '../vectors/load.js';
import { roleOf } from '../vectors/schema.js';
import type { Case } from './case.js';
import { type Plan, vectorCase } from './plan.js';
import { RoleRun } from './role-run.js';

/** Plays cases as they are asked for, one at a time. It keeps no results. */
export class OnDemandLab {
  private readonly masker: Masker;
  private current: RoleRun | undefined;
  private earlier: Promise<unknown> = Promise.resolve();

  constructor(private readonly plan: Plan) {
    this.masker = new Masker(plan.target.secrets);
  }

  caseNamed(id: string): Case {
    const ids = this.plan.cases.map((known) => known.id);
    // A copy, so that a case that is also a probe is played again and not remembered.
    return { ...(this.plan.cases[ids.indexOf(requireKnown('case', id, ids))] as Case) };
  }

  caseOf(vector: string | object): Case {
    const texts = [vector].flat().map((part) => (typeof part === 'string' ? part : JSON.stringify(part, null, 1)));
    const documents = texts.flatMap((text) => parseDocuments('vector', text));
    return vectorCase(onlyVector(documents, this.plan.catalogue));
  }

  /** Starts the role's mocks, and gives the apiRoot of the mock NRF. */
  open(role: Role): Promise<string> {
    return this.inTurn(async () => apiRootUri((await this.enter(role)).lab.nrf.apiRoot));
  }

  run(candidate: Case): Promise<CaseResult> {
    return this.inTurn(async () => {
      const roleRun = await this.enter(roleOf(candidate.id));
      return maskedCase(await roleRun.run(candidate), this.masker);
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.leave());
  }

  private inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = this.earlier.then(work).catch((error) => {
      if (error instanceof Error) error.message = this.masker.mask(error.message);
      throw error;
    });
    this.earlier = done.catch(() => undefined);
    return done;
  }

  private async enter(role: Role): Promise<RoleRun> {
    if (this.current?.role === role) return this.current;
    requireKnown('role of this target', role, this.plan.roles);
    await this.leave();
    this.current = await RoleRun.open(role, this.plan);
    this.masker.trust(this.current.lab.signer);
    return this.current;
  }

  private async leave(): Promise<void> {
    const roleRun = this.current;
    this.current = undefined;
    await roleRun?.close();
  }
}
