import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiRootUri } from '../../sbi/api-root.js';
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

const GATHER_MS = 150;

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
  /** The lab that was last started or stopped, which `close` must wait for. */
  private changing: Promise<unknown> = Promise.resolve();
  private readonly ended = new Map<string, CaseResult>();
  private readonly events = new EventEmitter().setMaxListeners(0);
  private playing: Promise<void> | undefined;
  private given = 0;

  constructor(
    readonly plan: Plan,
    private readonly observer?: RunObserver,
    private readonly retryPolicy?: RetryPolicy,
  ) {
    this.masker = new Masker(plan.target.secrets);
  }

  /**
   * Plays the selected cases and the checks on every message, whether or not anyone has asked for them yet. Roles come in
   * the order of the ids. In each, the cases that wait start at once, and the others follow in the plan's order.
   */
  play(selected: ReadonlySet<string>): Promise<void> {
    this.playing ??= this.playRoles(selected);
    return this.playing;
  }

  /** The result of a case that `play` was given, or of one of the plan's checks on every message, once it has ended. */
  async resultOf(id: string): Promise<CaseResult> {
    if (!this.ended.has(id)) await Promise.race([once(this.events, id), this.playing]);
    const result = this.ended.get(id);
    if (!result) throw new Error(`The run did not play "${id}"`);
    return result;
  }

  /** That result, and all that no earlier call gave. It lets some gather, since a call costs as much as a short case. */
  async resultsWith(id: string): Promise<CaseResult[]> {
    const asked = await this.resultOf(id);
    await Promise.race([sleep(GATHER_MS, undefined, { ref: false }), this.playing]);
    const fresh = this.cases.slice(this.given);
    this.given = this.cases.length;
    return [asked, ...fresh];
  }

  private async playRoles(selected: ReadonlySet<string>): Promise<void> {
    const { cases, audits } = this.plan;
    for (const role of new Set([...selected, ...audits.map(({ id }) => id)].map(roleOf))) {
      const own = cases.filter(({ id }) => selected.has(id) && roleOf(id) === role);
      if (own.length === 0 && !audits.some(({ id }) => roleOf(id) === role)) continue;
      await this.enter(role);
      const playInTurn = async (): Promise<void> => {
        for (const { id, waits } of own) if (!waits) await this.runCase(id);
      };
      await Promise.all([...own.filter(({ waits }) => waits).map(({ id }) => this.runCase(id)), playInTurn()]);
    }
    await this.leave();
  }

  async runCase(id: string): Promise<CaseResult> {
    const candidate = this.plan.cases.find((planned) => planned.id === id);
    if (!candidate) throw new Error(`The plan has no case "${id}"`);
    return this.add(await runWithRetries(await this.enter(roleOf(id)), candidate, this.retryPolicy));
  }

  /** Starts the role's lab, after ending that of the role before. */
  private async enter(role: Role): Promise<RoleRun> {
    if (this.current?.role === role && !this.closing) return this.current;
    await this.leave();
    if (this.closing) throw new Error('The run was closed');
    const opening = RoleRun.open(role, this.plan);
    this.changing = opening;
    this.current = await opening;
    if (this.closing) throw new Error('The run was closed while a lab was starting');
    this.masker.trust(this.current.lab.signer);
    const system = { role, address: apiRootUri(this.current.driver.system.apiRoot), builtIn: !this.plan.target[role] };
    this.systems.push(system);
    this.observer?.system(this.maskedSystem(system));
    return this.current;
  }

  /** Frees the ports without judging anything more. */
  close(): Promise<void> {
    const closeLab = (): Promise<void> => this.closeLab();
    this.closing ??= this.current ? closeLab() : this.changing.then(closeLab, closeLab);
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
        systems: this.inRoleOrder(this.systems).map((system) => this.maskedSystem(system)),
      },
      options: { ...maskedDeeply(words, this.masker), failOn, seed, runs, filtered },
      claims: this.plan.namedClaims,
      capabilities: this.inRoleOrder([...this.capabilities, ...(this.current?.capabilities.results() ?? [])]),
      requirements: [...catalogue.requirements.values()]
        .filter(({ id, role }) => role === 'any' || roles.includes(role) || checked.has(id))
        .map(({ faults: _, ...requirement }) => requirement),
      cases: this.casesInOrder(),
      notRun: this.plan.notRun?.map(({ id, title, reason }) => ({ id, title: this.masker.mask(title), reason })),
    });
  }

  /** Role by role: the plan's cases in its order, then the checks on every message. */
  private casesInOrder(): CaseResult[] {
    const positions = new Map(this.plan.cases.map(({ id }, position) => [id, position]));
    const positionOf = ({ id }: CaseResult): number => positions.get(id) ?? positions.size;
    return this.inRoleOrder(this.cases.toSorted((one, other) => positionOf(one) - positionOf(other)));
  }

  private inRoleOrder<Item extends { role: Role }>(items: Item[]): Item[] {
    const { roles } = this.plan;
    return items.toSorted((one, other) => roles.indexOf(one.role) - roles.indexOf(other.role));
  }

  private maskedSystem({ role, ...described }: TestedSystem): TestedSystem {
    return { role, ...maskedDeeply(described, this.masker) };
  }

  private async leave(): Promise<void> {
    for (const result of (await this.current?.audited()) ?? []) {
      if (this.plan.notRun?.some(({ id }) => id === result.id)) continue;
      // A profile demands only what it names.
      const isTelling = !this.plan.profile && unmetChecks(result).length > 0;
      if (isTelling || this.plan.audits.some(({ id }) => id === result.id)) this.add(result);
    }
    await this.closeLab();
  }

  private async closeLab(): Promise<void> {
    const roleRun = this.current;
    this.current = undefined;
    if (!roleRun) return;
    this.capabilities.push(...roleRun.capabilities.results());
    this.changing = roleRun.close();
    await this.changing;
    const system = this.systems.find(({ role }) => role === roleRun.role);
    if (system) system.log = roleRun.driver.system.log?.text;
  }

  private add(unmasked: CaseResult): CaseResult {
    const result = maskedCase(unmasked, this.masker);
    // A case that was under way when its lab closed would blame the system for that.
    if (this.closing) return result;
    this.cases.push(result);
    this.ended.set(result.id, result);
    this.events.emit(result.id);
    this.observer?.case(result);
    return result;
  }
}
