const controller = new AbortController();

/** Aborted when the user asks the process to stop, so that long waits can end early. */
export const interrupted: AbortSignal = controller.signal;

export function interrupt(): void {
  controller.abort();
}

export const INTERRUPTED = 'The run was interrupted.';
