import { type ChildProcess, type spawn as nodeSpawn, type SpawnOptions, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

// Node's own spawn with the same signature, which on Windows also starts .cmd files and quotes their arguments.
const spawn: typeof nodeSpawn = createRequire(import.meta.url)('cross-spawn');

const ON_WINDOWS = process.platform === 'win32';

/** A user's program. It may be a script that starts the real one, so its children are ended with it. */
export interface Program {
  child: ChildProcess;
  kill(signal: 'SIGTERM' | 'SIGKILL'): void;
  /** Until this is called, the program is killed when the suite exits. */
  release(): void;
}

/** With `keepsTerminal` it can ask for a password. Except on Windows, its children then outlive a kill. */
export function startProgram(
  [name = '', ...words]: string[],
  { keepsTerminal = false, ...options }: Pick<SpawnOptions, 'cwd' | 'env' | 'stdio'> & { keepsTerminal?: boolean },
): Program {
  const leadsGroup = !ON_WINDOWS && !keepsTerminal;
  const child = spawn(name, words, { ...options, detached: leadsGroup });
  const kill: Program['kill'] = (signal) => {
    const { pid, exitCode, signalCode } = child;
    if (!pid) return;
    if (leadsGroup) {
      try {
        process.kill(-pid, signal);
      } catch {
        // The whole group has already ended.
      }
    } else if (exitCode === null && signalCode === null) {
      // Windows has no signals or groups. The call is synchronous because the suite may be exiting.
      if (ON_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
      child.kill(signal);
    }
  };
  const onExit = (): void => kill('SIGKILL');
  // First, since Windows removes no file that the program holds open.
  process.prependListener('exit', onExit);
  return { child, kill, release: () => void process.off('exit', onExit) };
}
