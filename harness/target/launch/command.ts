import { rmSync } from 'node:fs';
import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, normalize } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiRoot } from '../../../sbi/api-root.js';
import { causeOf, UsageError } from '../../errors.js';
import type { Lab } from '../../lab/lab.js';
import type { Command } from '../deployment-schema.js';
import { accepts, filledSetting, filledTemplates, type Launched, Log, labPlaceholders } from './launch.js';
import { startProgram } from './program.js';
import { whenReady } from './ready.js';

const GRACE_MS = 3000;

/** Starts the target's program, with the lab's addresses filled in. */
export async function launchCommand(command: Command, apiRoot: ApiRoot, lab: Lab): Promise<Launched> {
  if (await accepts(apiRoot, 1000)) {
    throw new UsageError(
      `Something already listens at ${apiRoot.origin}, and would be tested in place of the command. Stop it first.`,
    );
  }
  const files = await mkdtemp(join(tmpdir(), 'sbi-conform-'));
  const removeFiles = (): void => {
    rmSync(files, { recursive: true, force: true, maxRetries: 3 });
    process.off('exit', removeFiles);
  };
  process.on('exit', removeFiles);
  const known = labPlaceholders(lab).set('files', files);
  for (const [name, content] of filledTemplates(command, lab.target.folder, known)) {
    const file = join(files, normalize(`/${name}`));
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content, { mode: 0o600 });
  }
  const run = filledSetting(command.run, known);
  const { child, kill, release } = startProgram(run, {
    cwd: lab.target.folder,
    env: { ...process.env, ...filledSetting(command.env ?? {}, known) },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const log = new Log();
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk: Buffer) => log.add(chunk));
  child.on('error', (error) => {
    log.ended = `could not be started (${causeOf(error)})`;
  });
  const closed = new Promise<void>((resolve) => {
    child.on('close', (code, by) => {
      log.ended ??= `ended with ${by ?? `exit code ${code}`}`;
      resolve();
    });
  });
  const stop = async (): Promise<void> => {
    kill('SIGTERM');
    await Promise.race([closed, sleep(GRACE_MS, undefined, { ref: false })]);
    kill('SIGKILL');
    release();
    removeFiles();
  };
  return whenReady({ apiRoot, hosts: [], log, stop }, `The command "${run[0]}"`, command.ready, lab.tls?.client);
}
