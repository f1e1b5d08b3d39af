import { test } from '@playwright/test';
import type { TestStep, TestView } from '../../harness/run/control-protocol.js';
import { plainError } from './plain-error.js';

async function showStep({ title, error, skipped, steps = [], attachments = [] }: TestStep): Promise<void> {
  const { file, line, column } = test.info();
  const shown = test.step(
    title,
    async (step) => {
      step.skip(skipped === true, 'The case did not get this far.');
      for (const { name, ...content } of attachments) await step.attach(name, content);
      for (const inner of steps) await showStep(inner);
      if (error) throw plainError(error);
    },
    { location: { file, line, column } },
  );
  // A red step alone fails no test: it may be a warning, and the later steps are evidence too.
  await shown.catch(() => undefined);
}

/** Adds a case's steps, messages and diagram to the test that is running. */
export async function show({ annotations = [], steps = [], attachments = [] }: TestView): Promise<void> {
  const info = test.info();
  info.annotations.push(...annotations);
  for (const { name, ...content } of attachments) await info.attach(name, content);
  for (const step of steps) await showStep(step);
}
