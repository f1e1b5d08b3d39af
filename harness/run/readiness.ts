import { setTimeout as sleep } from 'node:timers/promises';
import { isSuccess } from '../../sbi/message.js';
import { interrupted } from '../interruption.js';
import { SYSTEM } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import type { Recording } from '../lab/recording.js';
import type { Readiness, SystemUnderTest } from '../roles/role.js';

const RETRY_MS = 250;

const isClear = ({ all, nrf }: Readiness): boolean => !(all ?? nrf);

/** Repeats a preflight until what it finds will do, or the deadline has passed. */
export async function repeatPreflight<Found extends Readiness>(
  preflight: () => Promise<Found>,
  deadline: number,
  signal = interrupted,
  willDo = isClear,
): Promise<Found> {
  for (;;) {
    const found = await preflight();
    const isOver = Date.now() >= Math.max(deadline, found.retryUntil ?? 0);
    if (willDo(found) || isOver || signal.aborted || interrupted.aborted) return found;
    await sleep(RETRY_MS);
  }
}

/** `recovered`: it failed a preflight, and passed a later one. */
export type Checkup = 'healthy' | 'recovered' | 'lost';

/** What the plain exchanges of the preflight last showed of the system. */
export class Health {
  private found: Readiness | undefined;
  private servedAt = 0;

  constructor(
    private readonly lab: Lab,
    private readonly system: Pick<SystemUnderTest, 'preflight'>,
    private readonly signal: AbortSignal,
  ) {}

  async readiness(): Promise<Readiness> {
    this.found ??= await repeatPreflight(() => this.system.preflight(), this.deadline(), this.signal);
    return this.found;
  }

  note({ exchanges }: Recording): void {
    const served = exchanges.findLast(({ to, response }) => to === SYSTEM && isSuccess(response?.status ?? 0));
    this.servedAt = served?.time ?? this.servedAt;
  }

  /** Looks again, and gives the system time to become as ready as it was. */
  async check(): Promise<Checkup> {
    const before = await this.readiness();
    const isAsReady = ({ all, nrf }: Readiness): boolean => !all && (!nrf || before.nrf !== undefined);
    let tries = 0;
    const preflight = (): Promise<Readiness> => this.system.preflight().finally(() => tries++);
    const found = await repeatPreflight(preflight, this.deadline(), this.signal, isAsReady);
    if (isAsReady(found)) this.servedAt = Date.now();
    if (isAsReady(found)) return tries > 1 ? 'recovered' : 'healthy';
    // What was found is no fault of the set-up, which had worked.
    const lost = (why: string): string => `The system stopped serving plain requests during the run. ${why}`;
    this.found = found.all ? { all: lost(found.all) } : { nrf: lost(found.nrf ?? '') };
    return 'lost';
  }

  /** After a peer has failed it, a system may avoid that peer's host, or its NRF, for a while. */
  private deadline(): number {
    const { target, setbacks } = this.lab;
    const lastSetback = Math.max(...setbacks.values());
    return Math.max(Date.now() + target.readyMs, lastSetback >= this.servedAt ? lastSetback + target.recoverMs : 0);
  }
}
