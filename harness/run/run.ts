import { VERSION } from '../package.js';
import { maskedCase, maskedDeeply } from '../results/masking/mask-results.js';
import { Masker } from '../results/masking/masker.js';
import {
  type CapabilityResult,
  type CaseResult,
  RESULTS_FORMAT_VERSION,
  type Results,
  type RunOptions,
  type TestedSystem,
  unmetChecks,
} from '../results/model.js';
import { concluded } from '../results/verdict.js';
import type { Role } from '../role-names.js';
import { notesOn } from '../target/notes.js';
import { roleOf } from '../vectors/schema.js';
import type { Plan } from './plan.js';
import { type RetryPolicy, runWithRetries } from './retry.js';
import { RoleRun } from './role-run.js';

export interface RunObserver {
  system(system: TestedSystem): void;
  case(result: CaseResult): void;
}

/** Takes a plan through its roles, and collects the results. */
export class Run {
  readonly startedAt = new Date().toISOString();
  readonly masker: Masker;
  private readonly cases: CaseResult[] = [];
  private readonly systems: TestedSystem[] = [];
  private readonly capabilities: CapabilityResult[] = [];
  private current: RoleRun | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    readonly plan: Plan,
    private readonly observer?: RunObserver,
    private readonly retryPolicy?: RetryPolicy,
  ) {
    this.masker = new Masker(plan.target.secrets);
  }

  /** Starts the first lab, so that a port in use shows at once and the system can find its NRF meanwhile. */
  async begin(): Promise<void> {
    const [first] = [...this.plan.cases, ...this.plan.audits];
    if (first) await this.enter(roleOf(first.id));
  }

  /** Starts the role's lab, after ending that of the role before. */
  private async enter(role: Role): Promise<RoleRun> {
    if (this.current?.role === role) return this.current;
    await this.leave();
    this.current = await RoleRun.open(role, this.plan);
    if (this.closing) {
      await this.closeLab();
      throw new Error('The run was closed while a lab was starting');
    }
    this.masker.trust(this.current.lab.signer.publicKey);
    const system = { role, address: this.current.driver.address, builtIn: this.current.driver.builtIn };
    this.systems.push(system);
    this.observer?.system(this.maskedSystem(system));
    return this.current;
  }

  async runCase(id: string): Promise<CaseResult> {
    const candidate = this.plan.cases.find((planned) => planned.id === id);
    if (!candidate) throw new Error(`The plan has no case "${id}"`);
    return this.add(await runWithRetries(await this.enter(roleOf(id)), candidate, this.retryPolicy));
  }

  /** Adds the checks on every message, also for a role of which only those were selected. */
  async finish(): Promise<void> {
    for (const { id } of this.plan.audits) {
      if (!this.systems.some(({ role }) => role === roleOf(id))) await this.enter(roleOf(id));
    }
    await this.leave();
  }

  get isClosed(): boolean {
    return this.closing !== undefined;
  }

  /** Frees the ports without judging anything more. */
  close(): Promise<void> {
    this.closing ??= this.closeLab();
    return this.closing;
  }

  /** What is known so far, masked. */
  results(complete: boolean, invocation: Pick<RunOptions, 'arguments' | 'vectors' | 'failOn'>): Results {
    const { target, catalogue, roles, seed, runs, filtered, profile } = this.plan;
    const { failOn, ...words } = invocation;
    const checked = new Set(this.cases.flatMap(({ checks }) => checks.map(({ requirement }) => requirement)));
    return concluded({
      formatVersion: RESULTS_FORMAT_VERSION,
      tool: { name: 'sbi-conform', version: VERSION },
      startedAt: this.startedAt,
      finishedAt: new Date().toISOString(),
      complete,
      verdict: 'inconclusive',
      profile: profile && { name: profile.name, text: profile.text, status: 'incomplete' },
      target: {
        ...maskedDeeply({ name: target.name, notes: notesOn(target) }, this.masker),
        systems: this.systems.map((system) => this.maskedSystem(system)),
      },
      options: { ...maskedDeeply(words, this.masker), failOn, seed, runs, filtered },
      claims: this.plan.namedClaims,
      capabilities: [...this.capabilities, ...(this.current?.capabilities.results() ?? [])],
      requirements: [...catalogue.requirements.values()]
        .filter(({ id, role }) => role === 'any' || roles.includes(role) || checked.has(id))
        .map(({ faults: _, ...requirement }) => requirement),
      cases: [...this.cases],
    });
  }

  private maskedSystem({ role, ...described }: TestedSystem): TestedSystem {
    return { role, ...maskedDeeply(described, this.masker) };
  }

  private async leave(): Promise<void> {
    for (const result of (await this.current?.audited()) ?? []) {
      if (unmetChecks(result).length > 0 || this.plan.audits.some(({ id }) => id === result.id)) this.add(result);
    }
    await this.closeLab();
  }

  private async closeLab(): Promise<void> {
    const roleRun = this.current;
    this.current = undefined;
    this.capabilities.push(...(roleRun?.capabilities.results() ?? []));
    await roleRun?.close();
    const system = this.systems.find(({ role }) => role === roleRun?.role);
    if (system) system.log = roleRun?.driver.log;
  }

  private add(unmasked: CaseResult): CaseResult {
    const result = maskedCase(unmasked, this.masker);
    // A case that was under way when its lab closed would blame the system for that.
    if (this.closing) return result;
    this.cases.push(result);
    this.observer?.case(result);
    return result;
  }
}
