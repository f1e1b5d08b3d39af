import { existsSync } from 'node:fs';
import type { TestDetails, TestInfo } from '@playwright/test';
import * as playwright from '@playwright/test';
import { plainError } from '../api/playwright/plain-error.js';
import { show } from '../api/playwright/show.js';
import { isAudit } from '../harness/results/model.js';
import { ask } from '../harness/run/control-client.js';
import type { TestHeading, TestView } from '../harness/run/control-protocol.js';
import { isUnderRun, listing } from './listing.js';

/** The usual `test` sets up a browser's fixtures for each test. Only traces need them, and `run` makes none. */
export const test: typeof playwright._baseTest = (isUnderRun && playwright._baseTest) || playwright.test;

const views = new Map<string, TestView>();

async function firstView(id: string): Promise<TestView> {
  if (!views.has(id)) for (const view of await ask('views', id)) views.set(...view);
  const view = views.get(id);
  if (!view) throw new Error(`The lab gave no result for "${id}".`);
  views.delete(id);
  return view;
}

/** The arguments of `test`. A spec calls that itself, so that Playwright gives the spec as the test's place. */
type CaseTest = [title: string, details: TestDetails, body: () => Promise<void>];

/** A retry or a repeat plays the case again. The results keep the first try. */
async function viewOf(id: string, { retry, repeatEachIndex }: TestInfo): Promise<TestView> {
  const first = await firstView(id);
  return retry + repeatEachIndex === 0 || isAudit(id) || first.expected ? first : (await ask('runCase', id)).view;
}

function caseTest({ id, title, tags }: TestHeading): CaseTest {
  const body = async (): Promise<void> => {
    const view = await viewOf(id, test.info()).catch((error) => {
      throw plainError(error.message);
    });
    test.skip(view.skip !== undefined, view.skip);
    await show(view);
    test.fail(view.expected !== undefined, view.expected);
    if (view.error) throw plainError(view.error);
  };
  return [`${id}: ${title}`, { tag: tags }, body];
}

/** The tests of an area, such as `scp.binding`. */
export async function casesOf(area: string): Promise<CaseTest[]> {
  return (await listing()).filter(({ id }) => id.startsWith(`${area}.`)).map(caseTest);
}

/** ROLE/AREA.spec.js. The checks on every message end last, so they are in traffic.spec.js, which Playwright sorts late. */
function hasSpec(id: string): boolean {
  const [role, area] = id.split('.');
  return isAudit(id) || (area !== 'traffic' && existsSync(new URL(`${role}/${area}.spec.js`, import.meta.url)));
}

export async function casesWithoutSpec(): Promise<CaseTest[]> {
  return (await listing()).filter(({ id }) => !hasSpec(id)).map(caseTest);
}
