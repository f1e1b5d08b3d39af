import { parseApiRoot } from '../../sbi/api-root.js';
import type { Driver } from '../driver.js';
import { Audit } from '../judge/rules/audit.js';
import { Lab } from '../lab/lab.js';
import type { CaseResult } from '../results/model.js';
import { decide } from '../results/verdict.js';
import type { Role } from '../role-names.js';
import { type AnyVector, ROLE_KITS } from '../roles.js';
import { handshakeError } from '../target/launch/ready.js';
import { signerFor } from '../target/signing-key.js';
import { Capabilities } from './capabilities.js';
import { type Case, type CaseHeading, type Outcome, unplayed } from './case.js';
import type { Plan } from './plan.js';

/** Runs the cases of one role against one system, one at a time. */
export class RoleRun {
  readonly capabilities: Capabilities;
  private readonly probed = new Map<Case, Outcome>();

  private constructor(
    readonly role: Role,
    private readonly plan: Plan,
    readonly lab: Lab,
    readonly driver: Driver<AnyVector>,
    private readonly audit: Audit,
  ) {
    const probe = (id: string): Promise<Outcome> => this.outcomeOf(plan.probes.get(id) as Case);
    this.capabilities = new Capabilities(role, plan.catalogue, plan.claims, probe);
  }

  static async open(role: Role, plan: Plan): Promise<RoleRun> {
    const lab = await Lab.start(plan.target, signerFor(plan.target.lab.signingKey));
    const audit = new Audit(role, plan.openApi, lab.nrf);
    try {
      const driver = await ROLE_KITS[role].open(lab, (caseId, exchanges) => {
        audit.witness(caseId, exchanges);
        audit.witness(undefined, lab.takeBackground());
      });
      return new RoleRun(role, plan, lab, driver, audit);
    } catch (error) {
      await lab.stop();
      throw error;
    }
  }

  async run(candidate: Case): Promise<CaseResult> {
    const started = Date.now();
    return this.resultOf(candidate, await this.outcomeOf(candidate), started);
  }

  /** The results of the checks on every message so far. */
  async audited(): Promise<CaseResult[]> {
    const obstacles = { all: await this.driver.obstacle(), nrf: await this.driver.nrfObstacle() };
    this.audit.witness(undefined, this.lab.takeBackground());
    if (!(obstacles.all ?? obstacles.nrf)) await this.audit.heartbeats?.awaitFirst(() => this.isUp());
    this.audit.witness(undefined, this.lab.takeBackground());
    return this.audit.outcomes(obstacles).map(([heading, outcome]) => this.resultOf(heading, outcome, Date.now()));
  }

  async close(): Promise<void> {
    await this.driver.stop();
    await this.lab.stop();
  }

  private async isUp(): Promise<boolean> {
    const root = parseApiRoot(this.driver.address);
    return root !== undefined && !(await handshakeError(root, this.lab.tls?.client, this.plan.target.answerMs));
  }

  private async outcomeOf(candidate: Case): Promise<Outcome> {
    const { seed, runs, shrinkMs, probes, catalogue } = this.plan;
    const outcome =
      this.probed.get(candidate) ??
      (await this.capabilities.obstacle(candidate)) ??
      (await candidate.examine({
        play: (vector) => this.play(vector),
        levelOf: (id) => catalogue.requirement(id).level,
        seed,
        runs,
        shrinkMs,
      }));
    if (probes.get(candidate.id) === candidate) {
      this.probed.set(candidate, outcome);
      this.capabilities.learn(candidate, outcome);
    }
    return outcome;
  }

  private async play(vector: AnyVector): Promise<Outcome> {
    const notApplicable = this.driver.lacks?.(vector);
    if (notApplicable) return unplayed({ notApplicable });
    const obstacle = await this.driver.obstacle(vector);
    return obstacle ? unplayed({ inconclusive: obstacle }) : this.driver.play(vector);
  }

  private resultOf({ id, title, needs, requirements }: CaseHeading, outcome: Outcome, started: number): CaseResult {
    const { catalogue, claims } = this.plan;
    const proposal = catalogue
      .capabilitiesOf(this.role)
      .some(({ name, source }) => source === 'proposal' && needs.includes(name));
    return {
      id,
      role: this.role,
      title,
      source: proposal ? 'proposal' : 'published',
      needs,
      requirements,
      ...decide(outcome, catalogue, claims),
      steps: outcome.steps,
      messages: outcome.transcript.messages(),
      counterexample: outcome.counterexample,
      startedAt: new Date(started).toISOString(),
      durationMs: Date.now() - started,
    };
  }
}
