import { execFile } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { errorCode } from '../harness/errors.js';

const TIME_LIMIT_MS = 300_000;

/** Builds Allure's page as one file. Returns why it could not. */
export async function buildAllurePage(resultsFolder: string, page: string): Promise<string | undefined> {
  const home = join(dirname(createRequire(import.meta.url).resolve('allure-commandline')), 'dist');
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const classPath = [join(home, 'lib', '*'), join(home, 'lib', 'config')].join(
    process.platform === 'win32' ? ';' : ':',
  );
  const scratch = await mkdtemp(join(tmpdir(), 'sbi-conform-'));
  const generate = [
    'generate',
    resultsFolder,
    '--single-file',
    '--report-name',
    'SBI conformance',
    '--output',
    scratch,
  ];
  try {
    await promisify(execFile)(
      java,
      ['-XX:TieredStopAtLevel=1', '-classpath', classPath, 'io.qameta.allure.CommandLine', ...generate],
      {
        // Without exactly this value the page loads a tracker.
        env: { ...process.env, APP_HOME: home, ALLURE_NO_ANALYTICS: 'true' },
        timeout: TIME_LIMIT_MS,
      },
    );
    await mkdir(dirname(page), { recursive: true });
    await copyFile(join(scratch, 'index.html'), page);
    return undefined;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return 'Java was not found';
    return `Allure failed: ${
      String(Object(error).stderr || error)
        .trim()
        .split('\n')[0]
    }`;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
