import type { RunFlags } from './run-flags.js';

export interface CaptureFlags
  extends Pick<RunFlags, 'target' | 'out' | 'html' | 'verbose' | 'failOn' | 'baseline' | 'updateBaseline'> {
  keylog?: string;
  port?: number[];
  names?: string;
  openapi?: string;
  showIdentifiers?: boolean;
}

/** The words that judge the same capture again. */
export function captureArguments(files: string[], flags: CaptureFlags): string[] {
  const withValues = (['keylog', 'port', 'names', 'openapi', 'target'] as const).flatMap((name) =>
    [flags[name] ?? []].flat().flatMap((value) => [`--${name}`, String(value)]),
  );
  return [...files, ...withValues];
}
