import { Examination } from './examination.js';
import { VERSION } from './package.js';
import type { Plan } from './plan.js';
import {
  type CapabilityResult,
  type CaseResult,
  RESULTS_FORMAT_VERSION,
  type Results,
  type TestedSystem,
  unmetChecks,
} from './results.js';
import type { Role } from './vectors/catalogue.js';
import { roleOf } from './vectors/schema.js';
import { profileStatus, runVerdict } from './verdict.js';

export interface RunObserver {
  system(system: TestedSystem): void;
  case(result: CaseResult): void;
}

/** Takes a plan through its roles, and collects the results. */
export class Run {
  private readonly startedAt = new Date().toISOString();
  private readonly cases: CaseResult[] = [];
  private readonly systems: TestedSystem[] = [];
  private readonly capabilities: CapabilityResult[] = [];
  private current: Examination | undefined;

  constructor(
    readonly plan: Plan,
    private readonly observer?: RunObserver,
  ) {}

  /** Starts the first lab, so that a port in use shows at once and the system can find its NRF meanwhile. */
  async begin(): Promise<void> {
    const [first] = [...this.plan.cases, ...this.plan.audits];
    if (first) await this.enter(roleOf(first.id));
  }

  /** Starts the role's lab, after ending that of the role before. */
  private async enter(role: Role): Promise<Examination> {
    if (this.current?.role === role) return this.current;
    await this.leave();
    this.current = await Examination.open(role, this.plan);
    const system = { role, address: this.current.driver.address, builtIn: this.current.driver.builtIn };
    this.systems.push(system);
    this.observer?.system(system);
    return this.current;
  }

  async runCase(id: string): Promise<CaseResult> {
    const candidate = this.plan.cases.find((planned) => planned.id === id);
    if (!candidate) throw new Error(`The plan has no case "${id}"`);
    const result = await (await this.enter(roleOf(id))).run(candidate);
    this.add(result);
    return result;
  }

  /** Adds the checks on every message, also for a role of which only those were selected. */
  async finish(): Promise<void> {
    for (const { id } of this.plan.audits) {
      if (!this.systems.some(({ role }) => role === roleOf(id))) await this.enter(roleOf(id));
    }
    await this.leave();
  }

  /** Frees the ports without judging anything more. */
  async close(): Promise<void> {
    const examination = this.current;
    this.current = undefined;
    this.capabilities.push(...(examination?.capabilities.results() ?? []));
    await examination?.close();
  }

  results(complete: boolean, invocation: Pick<Results['options'], 'arguments' | 'failOn'>): Results {
    const { target, catalogue, roles, seed, runs, filtered, profile } = this.plan;
    const options = { ...invocation, seed, runs, filtered };
    const cases = [...this.cases];
    return {
      formatVersion: RESULTS_FORMAT_VERSION,
      tool: { name: 'sbi-conform', version: VERSION },
      startedAt: this.startedAt,
      finishedAt: new Date().toISOString(),
      complete,
      verdict: runVerdict({ cases, complete, options }),
      profile: profile && {
        name: profile.name,
        text: profile.text,
        status: profileStatus({ cases, complete, options }),
      },
      target: { name: target.name, systems: this.systems },
      options,
      capabilities: this.capabilities,
      requirements: [...catalogue.requirements.values()]
        .filter(({ role }) => role === 'any' || roles.includes(role))
        .map(({ faults: _, ...requirement }) => requirement),
      cases,
    };
  }

  private async leave(): Promise<void> {
    for (const result of (await this.current?.audited()) ?? []) {
      if (unmetChecks(result).length > 0 || this.plan.audits.some(({ id }) => id === result.id)) this.add(result);
    }
    await this.close();
  }

  private add(result: CaseResult): void {
    this.cases.push(result);
    this.observer?.case(result);
  }
}
