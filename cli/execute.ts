import { once } from 'node:events';
import type { SuiteCalls } from '../harness/run/control-protocol.js';
import type { Playwright } from '../harness/run/playwright.js';
import type { Run } from '../harness/run/run.js';

export interface Ending {
  complete: boolean;
  /** What stopped the run, unless the user did. */
  failure?: unknown;
}

/** Plays the selected cases beside their tests, and frees the run's ports however it ends. */
export async function execute(
  run: Run,
  ids: ReadonlySet<string>,
  playwright: Playwright,
  calls: SuiteCalls,
  interrupted: AbortSignal,
): Promise<Ending> {
  const crash = new AbortController();
  const onCrash = (error: unknown): void => crash.abort(error);
  const stop = AbortSignal.any([interrupted, crash.signal]);
  process.on('uncaughtException', onCrash);
  // At once: the same Ctrl-C may have ended the system, and the case under way must not be judged on that.
  const close = (): void => void run.close().catch(onCrash);
  stop.addEventListener('abort', close);
  try {
    stop.throwIfAborted();
    const played = run.play(ids);
    await Promise.race([Promise.all([played, playwright.runTests(calls, played)]), once(stop, 'abort')]);
    stop.throwIfAborted();
    return { complete: true };
  } catch (error) {
    if (error instanceof Error && !interrupted.aborted) error.message = run.masker.mask(error.message);
    return { complete: false, failure: interrupted.aborted ? undefined : error };
  } finally {
    stop.removeEventListener('abort', close);
    await run.close();
    process.off('uncaughtException', onCrash);
  }
}
