import type { JudgedCheck } from '../judge/judge.js';
import type { CapabilityResult } from '../results/model.js';
import type { Role } from '../role-names.js';
import type { Capability, Catalogue } from '../vectors/catalogue.js';
import { type Case, type Outcome, unplayed } from './case.js';

interface Detection {
  status: CapabilityResult['status'];
  /** The probe's outcome, as evidence. */
  outcome: Outcome;
}

/** Finds out what the system can do, probing each capability once and only when a case needs it. */
export class Capabilities {
  private readonly all: Capability[];
  /** With what the claims rest on. */
  private readonly claims: Map<string, string[]>;
  private readonly detections = new Map<string, Detection>();

  constructor(
    private readonly role: Role,
    private readonly catalogue: Catalogue,
    claims: ReadonlySet<string>,
    private readonly probe: (caseId: string) => Promise<Outcome>,
  ) {
    this.all = catalogue.capabilitiesOf(role);
    this.claims = catalogue.claimedIn(role, claims);
  }

  /** The outcome of a case that cannot run for want of a capability. */
  async obstacle(candidate: Case): Promise<Outcome | undefined> {
    const needed = this.all.filter(({ name }) => candidate.needs.includes(name));
    const off = needed.find(({ name, probe }) => !probe && !this.claims.has(name));
    if (off) {
      const kind = off.source === 'proposal' ? 'a proposal, not part of the published standard' : 'not probed';
      return unplayed({ notApplicable: `"${off.name}" is ${kind}. Add --claim ${off.name} to test it.` });
    }
    const detected: [Capability, Detection][] = [];
    for (const capability of needed) detected.push([capability, await this.detect(capability)]);
    const absent = detected.filter(([, { status }]) => status === 'absent');
    const [first] = absent;
    if (first) {
      const own = this.all.filter(({ probe }) => probe === candidate.id);
      const claimed = [...absent.map(([capability]) => capability), ...own].filter(({ name }) => this.claims.has(name));
      if (claimed.length === 0)
        return unplayed({ notApplicable: `The system lacks the capability "${first[0].name}".` });
      const { outcome } = first[1];
      return { ...outcome, checks: claimed.map((capability) => this.brokenClaim(capability, first[0], outcome)) };
    }
    const unknown = detected.find(([{ name }, { status }]) => status !== 'detected' && !this.claims.has(name));
    if (!unknown) return undefined;
    // A probe that the target file gives no means to run leaves its cases not applicable, with what to add.
    const { notApplicable, inconclusive = `The probe of "${unknown[0].name}" judged nothing.` } = unknown[1].outcome;
    return unplayed(notApplicable ? { notApplicable } : { inconclusive });
  }

  async has(names: string[]): Promise<boolean> {
    for (const capability of this.all.filter(({ name }) => names.includes(name)))
      if ((await this.detect(capability)).status !== 'detected') return false;
    return true;
  }

  /** Takes note of a case's outcome, if that case is a probe. */
  learn(candidate: Case, outcome: Outcome): void {
    for (const { name } of this.all.filter(({ probe }) => probe === candidate.id)) {
      const own = outcome.checks.filter(
        ({ requirement }) => this.catalogue.requirement(requirement).capability === name,
      );
      const lacksBasis = candidate.needs.some((need) => this.detections.get(need)?.status === 'absent');
      const absent = lacksBasis || own.some(({ met }) => !met);
      const unseen = outcome.notApplicable ? 'unprobed' : 'unknown';
      this.detections.set(name, { status: absent ? 'absent' : own.length > 0 ? 'detected' : unseen, outcome });
    }
  }

  results(): CapabilityResult[] {
    return this.all.map(({ name, text, source }) => ({
      name,
      role: this.role,
      text,
      source,
      claimed: this.claims.has(name),
      impliedBy: this.impliedBy(name),
      status: this.detections.get(name)?.status ?? 'unprobed',
    }));
  }

  private impliedBy(name: string): string[] | undefined {
    const others = this.claims.get(name)?.filter((claim) => claim !== name);
    return others?.length ? others : undefined;
  }

  private async detect({ name, probe }: Capability): Promise<Detection> {
    if (probe && !this.detections.has(name)) await this.probe(probe);
    return this.detections.get(name) ?? { status: 'unprobed', outcome: unplayed({}) };
  }

  private brokenClaim(claimed: Capability, missing: Capability, probed: Outcome): JudgedCheck {
    const requirement = [...this.catalogue.requirements.values()].find(
      ({ role, capability }) => role === this.role && capability === claimed.name,
    );
    const miss = probed.checks.find(({ met }) => !met);
    const claims = this.claims.get(claimed.name) ?? [];
    const why = claims.includes(claimed.name) ? 'as claimed' : `on which the claim "${claims[0]}" rests`;
    return {
      ...miss,
      requirement: requirement?.id ?? miss?.requirement ?? '',
      met: false,
      expected: `the system has "${claimed.name}", ${why}`,
      observed: `${missing.probe} found "${missing.name}" absent${miss ? `: ${miss.observed}` : ''}`,
    };
  }
}
