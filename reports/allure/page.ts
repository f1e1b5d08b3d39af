import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { errorCode } from '../../harness/errors.js';
import { MARK } from '../output-folder.js';

const TIME_LIMIT_MS = 300_000;
const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';

/** Whatever a release of Allure or a tested system puts into the page, it can reach no host. */
const POLICY = "default-src data: blob: 'unsafe-inline' 'unsafe-eval'";

/** Allure cuts off an observed value, and shows a step without a duration as "Unknown": its word for inconclusive. */
const STYLE = `
body .parameters-table__cell.line-ellipsis { white-space: normal; overflow-wrap: anywhere }
body .step-stats__time { display: none }
body .attachment-row__link { white-space: nowrap }
body .description__text p { margin: 0 0 .7em; line-height: 1.4 }
body .description__text b { font-weight: bold }
body .description__text code { font-family: monospace }`;

const HEAD = `<head><meta charset="utf-8"><!-- ${MARK} -->
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${STYLE}</style>`;

function runAllure(words: string[], signal: AbortSignal | undefined): Promise<unknown> {
  const home = join(dirname(createRequire(import.meta.url).resolve('allure-commandline')), 'dist');
  const classPath = [join(home, 'lib', '*'), join(home, 'lib', 'config')].join(
    process.platform === 'win32' ? ';' : ':',
  );
  const options = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dfile.encoding=UTF-8', '-classpath', classPath];
  return promisify(execFile)(JAVA, [...options, 'io.qameta.allure.CommandLine', ...words], {
    // Without exactly this value the page loads a tracker.
    env: { ...process.env, APP_HOME: home, ALLURE_NO_ANALYTICS: 'true' },
    timeout: TIME_LIMIT_MS,
    signal,
  });
}

function problemOf(error: unknown): string {
  if (errorCode(error) === 'ABORT_ERR') return 'It was interrupted.';
  if (errorCode(error) === 'ENOENT') return 'Java was not found. Install Java 8 or later.';
  const [cause] = String(Object(error).stderr || error)
    .trim()
    .split('\n');
  return `Allure failed: ${cause}. Check that Java is 8 or later.`;
}

/** Why the page could not be built on this host. */
export function allureObstacle(): Promise<string | undefined> {
  return runAllure(['--version'], undefined).then(() => undefined, problemOf);
}

/** Builds Allure's page as one file, from these files and no other. */
export async function buildAllurePage(
  files: Map<string, string>,
  name: string,
  signal?: AbortSignal,
): Promise<{ page: string } | { problem: string }> {
  const scratch = mkdtempSync(join(tmpdir(), 'sbi-conform-'));
  const [input, output] = [join(scratch, 'input'), join(scratch, 'output')];
  try {
    mkdirSync(join(input, 'history'), { recursive: true });
    for (const [file, content] of files) writeFileSync(join(input, file), content);
    await runAllure(['generate', input, '--single-file', '--report-name', name, '--output', output], signal);
    return { page: readFileSync(join(output, 'index.html'), 'utf8').replace('<head>', HEAD) };
  } catch (error) {
    return { problem: problemOf(error) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
