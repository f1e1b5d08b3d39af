import { setTimeout as sleep } from 'node:timers/promises';
import type { Contacts } from '../../../mocks/nrf/contacts.js';
import { INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { interrupted } from '../../interruption.js';
import type { Evidence } from '../observation.js';
import type { MessageRule } from './rule.js';

/** A heartbeat is overdue after this many timers. */
const OVERDUE_TIMERS = 1.5;
/** It is missed once the system has been seen at work for this much longer. */
const AT_WORK_MS = 1000;
/** A longer pause between two messages may be a stall of either machine, so no more of it counts as work. */
const LONGEST_STEP_MS = 250;
/** Work is noted to this precision, which bounds the memory. */
const TICK_MS = 10;
/** How long a system that has not beaten yet may back off from an NRF that failed it. */
const BACK_OFF_MS = 12_000;
const LONGEST_WAIT_MS = 20_000;
const POLL_MS = 125;

export type ContactLog = Pick<Contacts, 'made' | 'troubles'>;

function workBetween(times: number[], from: number, to: number): number {
  if (to - from < AT_WORK_MS) return 0;
  const within = times.filter((time) => time >= from && time < to);
  return within.reduce((sum, time, index) => sum + Math.min(time - (within[index - 1] ?? time), LONGEST_STEP_MS), 0);
}

/**
 * One sentence for each silence. Undefined when the run was too short to tell. `active` has the times at which the
 * system sent something, in order. Any NF's contact counts, since a replica may come and go.
 */
export function missedHeartbeats({ made, troubles }: ContactLog, active: number[]): string[] | undefined {
  const missed = made.flatMap(({ time, timerSeconds }, index) => {
    if (timerSeconds === undefined) return [];
    const allowedMs = timerSeconds * 1000 * OVERDUE_TIMERS;
    let overdue = time + allowedMs;
    for (const trouble of troubles) {
      if (trouble < time || trouble > overdue) continue;
      // A system that has shown that it beats may back off from a failing NRF for as long as it likes.
      if (index > 0) return [];
      overdue = trouble + Math.max(allowedMs, BACK_OFF_MS);
    }
    const end = made[index + 1]?.time ?? active.at(-1) ?? time;
    if (workBetween(active, overdue, end) < AT_WORK_MS) return [];
    const silence = ((end - time) / 1000).toFixed(1);
    return `the NRF gave a heartBeatTimer of ${timerSeconds} s, and got no heartbeat for ${silence} s while the system was at work`;
  });
  const [first] = made;
  const keptBeating = made.some(
    ({ time, timerSeconds }) => timerSeconds && first && time - first.time >= timerSeconds * 500,
  );
  return missed.length > 0 || keptBeating ? missed : undefined;
}

/** Follows a run, to say at its end whether the system kept in touch with the NRF. */
export class Heartbeats {
  private readonly ticks = new Set<number>();
  private registration: Evidence | undefined;

  constructor(private readonly contacts: ContactLog) {}

  /** Takes each message that the system sent. */
  see({ exchange, part }: Evidence): void {
    const { request, response, time } = exchange;
    // A front answers 5xx for a system that is dead.
    if (part === 'request' || (response?.status ?? 500) < 500) this.noteWork(time);
    if (part === 'request' && request.method === 'PUT' && request.path.startsWith(INSTANCES_PATH))
      this.registration ??= { exchange, part: 'response' };
  }

  /** A run may be shorter than the timer. This waits for the first heartbeat, or until a live system has missed it. */
  async awaitFirst(isUp: () => Promise<boolean>): Promise<void> {
    const { made } = this.contacts;
    const deadline = Date.now() + LONGEST_WAIT_MS;
    if ((made[0]?.timerSeconds ?? Infinity) * 1000 * OVERDUE_TIMERS + AT_WORK_MS > LONGEST_WAIT_MS) return;
    while (made.length === 1 && !this.missed() && Date.now() < deadline && !interrupted.aborted) {
      await sleep(POLL_MS);
      if (made.length > 1 || !(await isUp())) return;
      this.noteWork(Date.now());
    }
  }

  /** Undefined when the run showed neither heartbeats nor their absence. */
  finding(): { problems: string[]; evidence: Evidence } | undefined {
    const problems = this.missed();
    return problems && this.registration && { problems, evidence: this.registration };
  }

  private missed(): string[] | undefined {
    return missedHeartbeats(
      this.contacts,
      [...this.ticks].sort((one, other) => one - other),
    );
  }

  private noteWork(time: number): void {
    this.ticks.add(time - (time % TICK_MS));
  }
}

/** It is about messages that did not come, so `Heartbeats` judges it. */
export const HEARTBEAT_RULE: MessageRule = {
  requirement: 'heartbeat-within-timer',
  expected: 'a registered system contacts the NRF within the heartBeatTimer that it was given',
  inspect: () => undefined,
};
