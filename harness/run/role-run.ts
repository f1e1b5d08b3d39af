import { Audit } from '../judge/rules/audit.js';
import { SYSTEM } from '../lab/journal.js';
import { Lab } from '../lab/lab.js';
import type { CaseResult } from '../results/model.js';
import { decide } from '../results/verdict.js';
import type { Role } from '../role-names.js';
import { handshakeError } from '../target/launch/ready.js';
import { signerFor } from '../target/signing-key.js';
import type { Level } from '../vectors/catalogue.js';
import { Capabilities } from './capabilities.js';
import type { Case, CaseHeading, Outcome } from './case.js';
import { Driver } from './driver.js';
import type { Plan } from './plan.js';

const PROBE_TRIES = 3;

/** Runs the cases of one role against one system. They take turns in the lab. */
export class RoleRun {
  readonly capabilities: Capabilities;
  private readonly probed = new Map<Case, Promise<Outcome>>();

  private constructor(
    readonly role: Role,
    private readonly plan: Plan,
    readonly lab: Lab,
    readonly driver: Driver,
    private readonly audit: Audit,
  ) {
    const probe = (id: string): Promise<Outcome> => this.outcomeOf(plan.probes.get(id) as Case);
    this.capabilities = new Capabilities(role, plan.catalogue, plan.claims, probe);
  }

  static async open(role: Role, plan: Plan): Promise<RoleRun> {
    const lab = await Lab.start(plan.target, signerFor(plan.target.lab.signingKey));
    const audit = new Audit(role, plan.openApi, lab.nrf);
    try {
      const driver = await Driver.open(role, lab, (caseId, recording) => {
        if (recording)
          audit.inspect(caseId, recording.exchanges, recording.mayBeStale ? undefined : recording.surroundings);
        // What answered the NRF's notifications meanwhile may have been a front, not the system.
        audit.inspect(
          undefined,
          lab.takeBackground().filter(({ from }) => recording ?? from === SYSTEM),
        );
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
    const obstacles = await this.driver.ready();
    const inspectBackground = (): void =>
      this.audit.inspect(
        undefined,
        this.lab.takeBackground().filter(({ from }) => !obstacles.all || from === SYSTEM),
      );
    inspectBackground();
    if (!(obstacles.all ?? obstacles.nrf)) await this.audit.heartbeats?.awaitFirst(() => this.isUp());
    inspectBackground();
    return this.audit.outcomes(obstacles).map(([heading, outcome]) => this.resultOf(heading, outcome, Date.now()));
  }

  async close(): Promise<void> {
    await this.driver.stop();
    await this.lab.stop();
  }

  private async isUp(): Promise<boolean> {
    return !(await handshakeError(this.driver.system.apiRoot, this.lab.tls?.client, this.plan.target.answerMs));
  }

  /** A probe is played once, however many cases ask for it at the same time. */
  private outcomeOf(candidate: Case): Promise<Outcome> {
    if (this.plan.probes.get(candidate.id) !== candidate) return this.examine(candidate);
    const outcome = this.probed.get(candidate) ?? this.probe(candidate);
    this.probed.set(candidate, outcome);
    return outcome;
  }

  /** One showing proves a capability. Its absence takes several, since replicas differ and troubles pass. */
  private async probe(candidate: Case): Promise<Outcome> {
    let outcome = await this.examine(candidate);
    const mayRepeat = !(await this.capabilities.obstacle(candidate));
    for (let tries = 1; mayRepeat && tries < PROBE_TRIES && this.declinesOption(outcome); tries++)
      outcome = await this.examine(candidate);
    this.capabilities.learn(candidate, outcome);
    return outcome;
  }

  private declinesOption({ checks }: Outcome): boolean {
    return checks.some(({ met, requirement }) => !met && this.levelOf(requirement) === 'may');
  }

  private levelOf(requirement: string): Level {
    return this.plan.catalogue.requirement(requirement).level;
  }

  private async examine(candidate: Case): Promise<Outcome> {
    const { seed, runs, shrinkMs } = this.plan;
    const outcome =
      (await this.capabilities.obstacle(candidate)) ??
      (await candidate.examine({
        play: (vector) => this.driver.play(vector),
        has: (needs) => this.capabilities.has(needs),
        levelOf: (id) => this.levelOf(id),
        ...{ seed, runs, shrinkMs },
      }));
    // A request that was turned away shows nothing of the system's options.
    if (!outcome.overload || !(outcome.notApplicable ?? this.declinesOption(outcome))) return outcome;
    const inconclusive = `The system kept answering ${outcome.overload}, as it does when overloaded.`;
    return { ...outcome, checks: [], notApplicable: undefined, inconclusive };
  }

  private resultOf(
    { id, title, needs, scas, requirements }: CaseHeading,
    outcome: Outcome,
    started: number,
  ): CaseResult {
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
      scas,
      requirements,
      ...decide(outcome, catalogue, claims),
      steps: outcome.steps,
      messages: outcome.transcript.messages(),
      counterexample: outcome.counterexample,
      variant: outcome.variant,
      variants: outcome.variants,
      startedAt: new Date(started).toISOString(),
      durationMs: Date.now() - started,
    };
  }
}
