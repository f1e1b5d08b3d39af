import type { FullConfig, FullResult, Reporter, Suite, TestCase } from '@playwright/test/reporter';
import { lab } from './lab-process.js';
import { SUITES } from './project.js';

const isBuiltIn = (test: TestCase): boolean => test.parent.project()?.name === SUITES.name;

/** A title begins with the case's id. */
const idsOf = (tests: TestCase[]): string[] => tests.filter(isBuiltIn).map(({ title }) => title.replace(/:.*/s, ''));

/** Only a reporter learns which tests were selected, and when they have ended. So it starts and ends the lab. */
export default class LabReporter implements Reporter {
  /** The config names this reporter twice, and the first does the work. */
  private hasLab = false;
  private matched: string[] = [];
  private tests: TestCase[] = [];

  printsToStdio(): boolean {
    return false;
  }

  async preprocess({ config, suite }: { config: FullConfig; suite: Suite }): Promise<void> {
    if (!lab.wanted || lab.isRunning || suite.allTests().length === 0) return;
    this.hasLab = true;
    this.matched = idsOf(suite.allTests());
    // Without a lab, each further test would fail for the same reason, and take a new worker.
    await lab.start(() => Object.assign(config, { maxFailures: 1 }));
  }

  onBegin({ shard }: FullConfig, suite: Suite): void {
    if (!this.hasLab) return;
    this.tests = suite.allTests().filter(isBuiltIn);
    const ids = idsOf(this.tests);
    // Playwright applies --last-failed after sharding, and what it leaves is no whole shard.
    if (!shard || process.argv.includes('--last-failed')) lab.select({ matched: ids, ids });
    else lab.select({ matched: this.matched, ids, shard: { index: shard.current, total: shard.total } });
  }

  async onEnd({ status }: FullResult): Promise<Pick<FullResult, 'status'> | undefined> {
    if (!this.hasLab) return undefined;
    const hasRun = ({ results }: TestCase): boolean =>
      results.some((result) => result.workerIndex >= 0 && result.status !== 'interrupted');
    const code = await lab.end(status !== 'interrupted' && this.tests.every(hasRun));
    // Green tests are not enough: nothing may have applied, or a check on every message had no test here.
    const isFine = code === 0 || (code === 3 && this.tests.length === 0);
    return status === 'passed' && !isFine ? { status: 'failed' } : undefined;
  }
}
