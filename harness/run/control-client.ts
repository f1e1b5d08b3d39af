import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import type { CaseResult } from '../results/model.js';

/** The variable that gives Playwright's processes the address of the lab's control channel. */
export const CONTROL_VARIABLE = 'SBI_CONFORM_CONTROL';

export type PlannedCase = Pick<CaseResult, 'id' | 'title'>;
export type CaseSummary = Pick<CaseResult, 'verdict' | 'reason' | 'checks'>;

function ask(method: string, path: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    request(`${process.env[CONTROL_VARIABLE]}/${path}`, { method }, (response) => json(response).then(resolve, reject))
      .on('error', reject)
      .end();
  });
}

export function plannedCases(): Promise<PlannedCase[]> {
  return ask('GET', '') as Promise<PlannedCase[]>;
}

export function runInLab(id: string): Promise<CaseSummary> {
  return ask('POST', id) as Promise<CaseSummary>;
}
