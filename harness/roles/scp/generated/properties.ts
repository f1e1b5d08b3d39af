import type { Arbitrary } from 'fast-check';
import type { Case } from '../../../run/case.js';
import { examineProperty } from '../../../run/search.js';
import type { ScpScenario } from '../schema.js';

/** `scenarios` loads fast-check, which a run without generated cases is spared. */
type Property = Omit<Case, 'examine'> & { scenarios(): Promise<Arbitrary<ScpScenario>> };

const PROPERTIES: Property[] = [
  {
    id: 'scp.generated.scopes',
    title:
      'A request succeeds exactly when every scope that the producer requires is granted, and otherwise gets the 403',
    needs: ['delegated-authorization'],
    requirements: [
      'token-request-has-required-scopes',
      'full-grant-is-served',
      'withheld-other-scope-is-harmless',
      'unrequired-scope-is-harmless',
      'missing-scope-is-denied',
      'refusal-is-denied',
    ],
    scenarios: async () => (await import('./tokens.js')).grantScenarios,
  },
  {
    id: 'scp.generated.token-sequences',
    title:
      'In any sequence of requests by several consumers, each token that reaches a producer is valid for its request',
    needs: ['delegated-authorization'],
    requirements: ['token-fits-the-consumer', 'token-fits-the-producer', 'token-fits-the-operation'],
    scenarios: async () => (await import('./tokens.js')).sequenceScenarios,
  },
  {
    id: 'scp.generated.correlation',
    title: 'Any valid correlation value crosses unmodified',
    needs: [],
    requirements: ['correlation-crosses-in-requests', 'correlation-crosses-in-responses'],
    scenarios: async () => (await import('./correlation.js')).correlationScenarios,
  },
  {
    id: 'scp.generated.binding-lists',
    title: 'Any list of binding indications crosses whole',
    needs: [],
    requirements: ['binding-crosses-in-requests', 'binding-crosses-in-responses'],
    scenarios: async () => (await import('./binding.js')).bindingScenarios,
  },
  {
    id: 'scp.generated.members-down',
    title: 'With any members down, a bound request lands on an allowed live member or gets 504',
    needs: ['reselection'],
    requirements: [
      'routing-binding-selects',
      'reselection-keeps-the-binding-level',
      'reselection-follows-the-order',
      'reselection-stays-within-the-binding',
      'unreachable-gets-504',
    ],
    scenarios: async () => (await import('./members.js')).memberScenarios,
  },
  {
    id: 'scp.generated.queries',
    title: "Any query of 3GPP's parameters crosses with its meaning, and without ck",
    needs: [],
    requirements: ['request-crosses-unchanged', 'cache-key-is-removed'],
    scenarios: async () => (await import('./queries.js')).queryScenarios,
  },
  {
    id: 'scp.generated.overlap',
    title: 'However requests overlap and their answers are ordered, each keeps its own content and gets its own answer',
    needs: [],
    requirements: ['selects-within-the-named-set', 'request-crosses-unchanged', 'response-crosses-unchanged'],
    scenarios: async () => (await import('./overlap.js')).overlapScenarios,
  },
  {
    id: 'scp.generated.overlapping-tokens',
    title: 'However the requests of several consumers overlap, each gets a token that is valid for it',
    needs: ['delegated-authorization'],
    requirements: [
      'token-fits-the-consumer',
      'token-fits-the-producer',
      'token-fits-the-operation',
      'full-grant-is-served',
    ],
    scenarios: async () => (await import('./overlap.js')).overlappingTokenScenarios,
  },
];

export function generatedCases(): Case[] {
  return PROPERTIES.map(({ scenarios, ...heading }) => ({
    ...heading,
    examine: async (context) => examineProperty(heading, await scenarios(), context),
  }));
}
