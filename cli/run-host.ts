// The lab's process under `npx playwright test`. The suite's reporter starts it, and talks to it over IPC.
import { on, once } from 'node:events';
import { UsageError } from '../harness/errors.js';
import { interrupt } from '../harness/interruption.js';
import type { CaseResult } from '../harness/results/model.js';
import { openControlChannel } from '../harness/run/control-channel.js';
import type { OnDemandCalls, SuiteCalls } from '../harness/run/control-protocol.js';
import { OnDemandLab } from '../harness/run/on-demand.js';
import type { Selection } from '../harness/run/selection.js';
import { testView } from '../reports/playwright.js';
import { interruption, reportFailure } from './common.js';
import { runFlagsIn } from './run.js';
import { runAndReport } from './run-and-report.js';
import type { RunFlags } from './run-flags.js';
import { planOf, wholePlanOf } from './run-plan.js';
import { configuredWords, withVariables } from './run-variables.js';

/** The lab of the fixture and of retries. It shares the run's ports, so it starts after the run's last case. */
function onDemand(flags: RunFlags, played: Promise<void>): OnDemandCalls & { stop(): Promise<void> } {
  const own = planOf(flags);
  const whole = wholePlanOf(flags);
  const lab = new OnDemandLab({
    ...own,
    roles: whole.roles,
    probes: whole.probes,
    cases: [...own.cases, ...whole.cases],
  });
  const shown = (result: CaseResult) => ({ result, view: testView(result, own.catalogue, flags.failOn) });
  return {
    open: (role) => played.then(() => lab.open(role ?? own.roles[0] ?? 'scp')),
    runCase: (id) => played.then(() => lab.run(lab.caseNamed(id))).then(shown),
    runVector: (vector) => played.then(() => lab.run(lab.caseOf(vector))).then(shown),
    stop: () => lab.stop(),
  };
}

const interrupted = interruption();
// Playwright has died, and so may whatever read this process's output.
process.on('disconnect', interrupt);
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const channel = await openControlChannel();
const stopped = once(interrupted, 'abort');
// The reporter sends the selection, and then whether every selected test was run.
const messages = on(process, 'message');
const next = <Message>(): Promise<Message | undefined> =>
  Promise.race([messages.next().then(({ value }) => value[0]), stopped.then(() => undefined)]);
process.send?.(channel.url);

let lab: ReturnType<typeof onDemand> | undefined;
try {
  const flags = runFlagsIn(configuredWords());
  const selection = await next<Selection>();
  const runTests = async (calls: Partial<SuiteCalls>, played: Promise<void>): Promise<void> => {
    // Most runs ask for nothing more, and are spared a second plan.
    const extra = () => (lab ??= onDemand(flags, played));
    channel.answerWith({
      ...calls,
      open: (role) => extra().open(role),
      runCase: (id) => extra().runCase(id),
      runVector: (vector) => extra().runVector(vector),
    });
    if (!(await next<boolean>())) interrupt();
  };
  const stop = async (): Promise<void> => lab?.stop();
  // With none of the suite's tests, the last results stay as they are.
  if (selection?.matched.length) await runAndReport(flags, { selection, runTests, stop }, interrupted);
  else await runTests({}, Promise.resolve());
} catch (error) {
  if (error instanceof UsageError) error.message = withVariables(error.message);
  reportFailure(error);
} finally {
  await lab?.stop();
  channel.close();
  process.off('disconnect', interrupt);
  if (process.connected) process.disconnect();
}
