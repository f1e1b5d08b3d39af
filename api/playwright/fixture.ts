import { test as base } from '@playwright/test';
import type { CaseResult } from '../../harness/results/model.js';
import type { Role } from '../../harness/role-names.js';
import { ask } from '../../harness/run/control-client.js';
import type { TestView } from '../../harness/run/control-protocol.js';
import { show } from './show.js';

/** The run's lab. What a test plays here appears as its steps and attachments. */
export interface LabFixture {
  /** The apiRoot of the mock NRF. */
  readonly nrfUrl: string;
  /** Runs a built-in case. */
  runCase(id: string): Promise<CaseResult>;
  /** Runs a vector, given as YAML text or as an object. */
  runVector(vector: string | object): Promise<CaseResult>;
}

async function shown({ result, view }: { result: CaseResult; view: TestView }): Promise<CaseResult> {
  await base.step(result.id, () => show(view), { box: true });
  return result;
}

export const test = base.extend<{ lab: LabFixture; labRole: Role | undefined }>({
  /** Whose mocks are up when the test begins. By default the target's first role. */
  labRole: [undefined, { option: true }],
  lab: [
    async ({ labRole }, use) =>
      use({
        nrfUrl: await ask('open', labRole ?? null),
        runCase: async (id) => shown(await ask('runCase', id)),
        runVector: async (vector) => shown(await ask('runVector', vector)),
      }),
    // It waits for the built-in cases to end, and for the system to start.
    { timeout: 0 },
  ],
});
