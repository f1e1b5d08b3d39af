import { expect as base } from '@playwright/test';
import type { CaseResult } from '../../harness/results/model.js';
import { failingChecks } from '../../harness/results/verdict.js';
import { failureText } from '../../reports/failure-text.js';

export const expect = base.extend({
  /** A case that was not judged fails this matcher, and its `.not` too. */
  toConform(result: CaseResult, { failOn = 'shall' }: { failOn?: 'shall' | 'should' } = {}) {
    if (!Array.isArray(result?.checks))
      throw new Error('toConform takes the result of a case. Await lab.runCase() or lab.runVector() first.');
    const misses = failingChecks(result, failOn).length > 0;
    const conforms = !misses && (result.verdict === 'pass' || result.verdict === 'warn');
    return {
      name: 'toConform',
      pass: misses || conforms ? conforms : this.isNot,
      message: () => (conforms ? `${result.id} conforms, and was expected not to.` : failureText(result)),
    };
  },
});
