import type { CaseResult } from '../results/model.js';
import type { Role } from '../role-names.js';

/** The variable that gives Playwright's processes the address of the lab's control channel. */
export const CONTROL_VARIABLE = 'SBI_CONFORM_CONTROL';

/** A case, as a spec declares it. */
export interface TestHeading {
  id: string;
  title: string;
  tags: string[];
}

export interface Attachment {
  name: string;
  contentType: string;
  body: string;
}

export interface TestStep {
  title: string;
  /** Why the step is red. */
  error?: string;
  /** The case did not get this far. */
  skipped?: boolean;
  steps?: TestStep[];
  attachments?: Attachment[];
}

/** How a case that has ended appears as a test. */
export interface TestView {
  /** Why the test fails. */
  error?: string;
  /** Why that failure is no news to the run. */
  expected?: string;
  /** Why the case does not apply. */
  skip?: string;
  annotations?: { type: string; description: string }[];
  steps?: TestStep[];
  attachments?: Attachment[];
}

/** What the specs ask of the lab. */
export interface SuiteCalls {
  list(): Promise<TestHeading[]>;
  /** The case as the run played it, and perhaps others that have ended. */
  views(id: string): Promise<[id: string, view: TestView][]>;
}

/** What the `lab` fixture and Playwright's retries ask. These cases are played after the run's, and are no part of it. */
export interface OnDemandCalls {
  /** Gives the apiRoot of the mock NRF. */
  open(role: Role | null): Promise<string>;
  runCase(id: string): Promise<{ result: CaseResult; view: TestView }>;
  runVector(vector: string | object): Promise<{ result: CaseResult; view: TestView }>;
}

export type Calls = SuiteCalls & OnDemandCalls;
