import { setTimeout as sleep } from 'node:timers/promises';
import type { ServedConnection } from '../../sbi/http2-signals.js';
import type { Request, Response } from '../../sbi/message.js';
import { problemResponse } from '../../sbi/responses.js';
import { WireError } from '../../sbi/wire.js';
import { INTERRUPTED } from '../interruption.js';
import type { NrfScript, Timing } from '../vectors/message-schema.js';
import { matchesOf } from '../vectors/mistakes.js';
import { answerOf, type Step, type Vector } from '../vectors/schema.js';
import { announce } from './announce.js';
import { likelyCauses } from './attribution.js';
import type { CaseSetup } from './case-setup.js';
import { momentOf } from './expiry.js';
import { HeldAnswers } from './held-answers.js';
import { type Exchange, Journal, SYSTEM } from './journal.js';
import type { CaseInLab, IdlePeer, Lab } from './lab.js';
import { datePlaceholders, filledIn, placeholdersIn } from './placeholders.js';
import type { Recording } from './recording.js';
import { StepRun, scriptAt } from './step-run.js';

const REPEAT_MS = 1000;

export interface PlayOptions {
  signal: AbortSignal;
  /** Lets other cases use the lab during a wait. */
  stepAside?(wait: () => Promise<void>): Promise<void>;
  /** Asked before a wait: whether what has happened so far leaves nothing to wait for. */
  isSettled?(soFar: Recording): boolean;
}

type Numbered<OwnStep> = [number: number, step: OwnStep];

/** The steps that start at the same moment. */
function groupsOf<OwnStep extends Step>(steps: OwnStep[]): [Numbered<OwnStep>, ...Numbered<OwnStep>[]][] {
  const groups: ReturnType<typeof groupsOf<OwnStep>> = [];
  for (const [index, step] of steps.entries()) {
    if (!step.together || !groups.at(-1)?.push([index + 1, step])) groups.push([[index + 1, step]]);
  }
  return groups;
}

class Player<OwnStep extends Step> implements CaseInLab {
  readonly markers: string[];
  private readonly journal = new Journal();
  private readonly dates = datePlaceholders(Date.now());
  private readonly played: StepRun<OwnStep>[] = [];
  private current: [StepRun<OwnStep>, ...StepRun<OwnStep>[]];
  private readonly held = new HeldAnswers(() => this.current.filter(({ hasEnded }) => !hasEnded).length);

  constructor(
    private readonly lab: Lab,
    private readonly vector: Pick<Vector<OwnStep>, 'given' | 'steps'>,
    private readonly setup: CaseSetup<OwnStep>,
    private readonly options: PlayOptions,
  ) {
    this.markers = setup.markers ?? [];
    this.current = [this.outsideSteps()];
  }

  async play(): Promise<Recording> {
    const { lab, setup, journal, played } = this;
    const { profiles = [], surroundings } = setup;
    const recording: Recording = {
      surroundings,
      played,
      exchanges: journal.exchanges,
      overflowed: false,
      toldOfDeparture: false,
    };
    try {
      await announce(lab, 'NF_REGISTERED', profiles);
      recording.stopped = await setup.begin?.(this.current[0]);
      lab.enter(this);
      for (const group of groupsOf(this.vector.steps)) {
        const [[number, step], ...others] = group;
        if ((step.after ?? step.until) && this.options.isSettled?.(recording)) break;
        for (const form of setup.formsOf?.(step) ?? [step])
          recording.stopped ??= await this.playPaced([[number, form], ...others]);
      }
    } finally {
      this.current = [this.outsideSteps()];
      await setup.end?.(this.current[0]);
      lab.leave();
      recording.toldOfDeparture = await announce(lab, 'NF_DEREGISTERED', profiles);
    }
    const nrfWasDown = played.some((run) => this.nrfScriptOf(run).down);
    const peerWasDown = played.some((run) => this.downIn(run).length > 0);
    return { ...recording, overflowed: journal.overflowed, nrfWasDown, peerWasDown };
  }

  async receive(origin: string, request: Request, idle: IdlePeer, connection?: ServedConnection): Promise<Exchange> {
    const peer = this.setup.peers.get(origin);
    const exchange = this.journal.begin(SYSTEM, (peer ?? idle).name, request);
    if (this.journal.overflowed)
      return this.journal.end(exchange, () => problemResponse(503, { cause: 'NF_CONGESTION' }));
    const causes = likelyCauses(request, this.current);
    const run = causes.find(({ hasEnded }) => !hasEnded) ?? causes[0] ?? this.current[0];
    run.adopt(exchange, causes.length === 1);
    await this.journal.end(exchange, async (): Promise<Response> => {
      if (peer) {
        await this.hold(run, scriptAt(run, exchange));
        const { http2, ...response } = await peer.answer(exchange, run);
        // Half, so that the step's own request does not time out first.
        if (http2) await connection?.signal(http2, this.lab.target.answerMs / 2);
        return response;
      }
      if (origin !== this.lab.nrf.apiRoot.origin) return idle.answer(request);
      const script = this.nrfScriptOf(run);
      await this.hold(run, script);
      return this.lab.nrf.answer(request, script);
    });
    run.wake();
    return exchange;
  }

  private async hold(run: StepRun<OwnStep>, timing: Timing): Promise<void> {
    if (!timing.silent) return this.held.wait(timing);
    await run.ending();
    throw new WireError('reset', 'the mock never answered, as the case scripted');
  }

  /** The origins whose ports are closed during a step. */
  private downIn(run: StepRun<OwnStep>): string[] {
    const peers = [...this.setup.peers].filter(([, { name }]) => answerOf(run.step, name).down);
    return [...peers.map(([origin]) => origin), ...(this.nrfScriptOf(run).down ? [this.lab.nrf.apiRoot.origin] : [])];
  }

  private outsideSteps(): StepRun<OwnStep> {
    return new StepRun(0, {} as OwnStep, this.journal, this.lab);
  }

  private nrfScriptOf({ number, step }: StepRun<OwnStep>): NrfScript {
    return step.nrf ?? (number > 0 ? this.vector.given?.nrf : undefined) ?? {};
  }

  /** Plays a group when and as often as its first step says. */
  private async playPaced(group: ReturnType<typeof groupsOf<OwnStep>>[number]): Promise<string | undefined> {
    const [[, { after, until, times = 1 }]] = group;
    const [start, end] = [after, until].map((kind) => (kind ? momentOf(kind, this.journal.exchanges) : 0));
    if (start === undefined || end === undefined)
      return 'What the step waits for lasts too long to wait for its expiry.';
    await this.pauseUntil(start);
    for (let count = 1; ; count++) {
      const isLast = count >= times && Date.now() >= end;
      const problem = await this.playTogether(group);
      if (problem || isLast) return problem;
      await this.pauseUntil(Math.min(end, Date.now() + REPEAT_MS));
    }
  }

  private async playTogether(group: Numbered<OwnStep>[]): Promise<string | undefined> {
    const { lab, journal, setup, options } = this;
    if (options.signal.aborted) return INTERRUPTED;
    const values = new Map([...this.dates, ...setup.placeholders(journal.exchanges)]);
    const unknown = placeholdersIn(JSON.stringify(group)).find((name) => !values.has(name));
    if (unknown) return `The system has not yet shown what <${unknown}> stands for.`;
    const runs = group.map(
      ([number, step]) => new StepRun(number, filledIn(step, values), journal, lab, options.signal),
    );
    this.current = runs as typeof this.current;
    this.played.push(...runs);
    const down = runs.flatMap((run) => this.downIn(run));
    await lab.without(down, () => Promise.all(runs.map((run) => this.act(run))));
    return runs.find(({ problem }) => problem)?.problem;
  }

  private async act(run: StepRun<OwnStep>): Promise<void> {
    const { setup } = this;
    const matches = [...matchesOf(run.step)].map(([, match]) => match);
    if (matches.some(({ profile }) => profile)) run.profile = { before: await setup.ownProfile?.() };
    const problem = await setup.act(run);
    if (run.profile) run.profile.after = await setup.ownProfile?.();
    const failure = matches.some(({ response }) => response?.comes === 'no') ? undefined : run.sent?.failure;
    run.problem = failure ? `Step ${run.number} got no answer: ${failure.message}.` : problem;
    run.end();
    this.held.advance();
  }

  private async pauseUntil(moment: number): Promise<void> {
    const { signal, stepAside } = this.options;
    if (moment <= Date.now()) return;
    const wait = (): Promise<void> => sleep(moment - Date.now(), undefined, { signal }).catch(() => undefined);
    if (!stepAside || !this.setup.waitsAside) return wait();
    this.lab.leave();
    await stepAside(wait);
    this.lab.enter(this);
  }
}

/** Plays a vector's steps among the peers of a role's set-up, and records what happens. */
export function playCase<OwnStep extends Step>(
  lab: Lab,
  vector: Pick<Vector<OwnStep>, 'given' | 'steps'>,
  setup: CaseSetup<OwnStep>,
  options: PlayOptions,
): Promise<Recording> {
  return new Player(lab, vector, setup, options).play();
}
