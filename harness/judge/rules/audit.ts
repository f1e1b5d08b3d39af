import type { Nrf } from '../../../mocks/nrf/nrf.js';
import { isJsonObject, parseJsonObject } from '../../../sbi/json.js';
import { pathAndQuery } from '../../../sbi/message.js';
import type { OpenApi } from '../../../sbi/openapi/index.js';
import { type Exchange, NRF, SYSTEM } from '../../lab/journal.js';
import type { Surroundings } from '../../lab/recording.js';
import { Transcript } from '../../results/transcript.js';
import type { Role } from '../../role-names.js';
import { type CaseHeading, type Outcome, unplayed } from '../../run/case.js';
import type { JudgedCheck } from '../judge.js';
import { counted, type Evidence } from '../observation.js';
import { sourceOf } from '../step-view.js';
import { BODY_RULES, ERROR_RULES } from './body-rules.js';
import { CLIENT_RULES } from './client-rules.js';
import { CONSUMER_CONTEXT_RULES } from './consumer-context-rules.js';
import { CONSUMER_ROUTING_RULES } from './consumer-routing-rules.js';
import { CONSUMER_SELECTION_RULES } from './consumer-selection-rules.js';
import { CONSUMER_TOKEN_RULES } from './consumer-token-rules.js';
import { HEADER_GROUP } from './header-rules.js';
import { type ContactLog, HEARTBEAT_RULE, Heartbeats } from './heartbeats.js';
import { NRF_ANSWER_RULES } from './nrf-answer-rules.js';
import { NRF_REQUEST_RULES, REGISTRATION_RULES } from './nrf-rules.js';
import { NRF_TOKEN_RULES } from './nrf-token-rules.js';
import { PRODUCER_ANSWER_RULES } from './producer-answer-rules.js';
import { PRODUCER_BINDING_RULES } from './producer-binding-rules.js';
import { PRODUCER_CORRELATION_RULES } from './producer-correlation-rules.js';
import { PRODUCER_NOTIFICATION_RULES } from './producer-notification-rules.js';
import type { MessageRule, RuleGroup, SystemMessage } from './rule.js';
import { SCP_ANSWER_RULES } from './scp-answer-rules.js';
import { SCP_BINDING_RULES, SCP_CORRELATION_RULES } from './scp-context-rules.js';
import { SCP_ERROR_RULES } from './scp-error-rules.js';
import { SCP_GRANT_RULES, SCP_OTHER_SCOPE_RULES } from './scp-flow-rules.js';
import { SCP_HOP_RULES } from './scp-hop-rules.js';
import { SCP_OVERLOAD_RULES, SCP_OWN_REPORT_RULES } from './scp-overload-rules.js';
import { SCP_REQUEST_RULES } from './scp-request-rules.js';
import { SCP_SELECTION_RULES } from './scp-selection-rules.js';
import { SCP_TOKEN_RULES } from './scp-token-rules.js';
import { VIA_RULES } from './via-rules.js';
import { WIRE_RULES } from './wire-rules.js';

const GROUPS = [
  WIRE_RULES,
  HEADER_GROUP,
  ERROR_RULES,
  VIA_RULES,
  SCP_REQUEST_RULES,
  SCP_ANSWER_RULES,
  SCP_SELECTION_RULES,
  SCP_TOKEN_RULES,
  SCP_GRANT_RULES,
  SCP_OTHER_SCOPE_RULES,

  SCP_BINDING_RULES,
  SCP_CORRELATION_RULES,
  SCP_OVERLOAD_RULES,
  SCP_OWN_REPORT_RULES,
  SCP_ERROR_RULES,
  SCP_HOP_RULES,
  NRF_REQUEST_RULES,
  REGISTRATION_RULES,
  ...NRF_ANSWER_RULES,
  NRF_TOKEN_RULES,
  PRODUCER_ANSWER_RULES,
  PRODUCER_CORRELATION_RULES,
  PRODUCER_BINDING_RULES,
  CONSUMER_ROUTING_RULES,
  CONSUMER_TOKEN_RULES,
  CONSUMER_CONTEXT_RULES,
  CONSUMER_SELECTION_RULES,
  PRODUCER_NOTIFICATION_RULES,
  CLIENT_RULES,
];
const MAX_EXAMPLES = 3;
const MAX_STORY_EXCHANGES = 5;

/** The lab sees everything. A capture does not, and says here what may be judged. */
export interface Sight {
  /** False for a message that is there only to explain others. */
  covers(evidence: Evidence): boolean;
  suffices(rule: MessageRule, sent: SystemMessage): boolean;
}

interface Tally {
  checked: number;
  missed: number;
  sample: Evidence;
  /** One for each kind of problem, so that a common one hides no other. */
  examples: Map<string, { text: string; evidence: Evidence; story: Exchange[] }>;
}

function groupsOf(role: Role, withOpenApi: boolean): RuleGroup[] {
  return [...GROUPS, ...(withOpenApi ? [BODY_RULES] : [])]
    .filter(({ needsNrf }) => !(needsNrf && role === 'nrf'))
    .map((group) => ({
      ...group,
      rules: group.rules.filter(({ roles }) => roles?.includes(role) ?? true),
    }))
    .filter(({ rules }) => rules.length > 0);
}

function headingOf(role: Role, { name, title, rules }: RuleGroup): CaseHeading {
  return {
    id: `${role}.messages.${name}`,
    title,
    needs: [],
    requirements: rules.map(({ requirement }) => requirement),
  };
}

export function auditHeadings(role: Role, withOpenApi: boolean): CaseHeading[] {
  return groupsOf(role, withOpenApi).map((group) => headingOf(role, group));
}

function relayOf({ exchange, part }: Evidence, exchanges: Exchange[]): Exchange | undefined {
  if (part === 'request') return exchange.to === NRF ? undefined : exchange.cause;
  const { response } = exchange;
  const attempts = exchanges.filter(({ cause, to }) => cause === exchange && to !== NRF);
  return response && sourceOf(response, attempts);
}

/** An exchange with the request that caused it and the others that this caused, which show what the system was given. */
function storyOf(exchange: Exchange, exchanges: Exchange[] = []): Exchange[] {
  const root = exchange.cause ?? exchange;
  const caused = exchanges.filter(({ cause }) => cause === root).slice(-MAX_STORY_EXCHANGES);
  return [...new Set([root, exchange, ...caused])];
}

function describeMessage(
  { exchange: { request, response, from, to }, part }: Evidence,
  caseId: string | undefined,
): string {
  const line = `${request.method} ${pathAndQuery(request).path}`;
  const what = part === 'request' ? `${line} to ${to}` : `the ${response?.status ?? 'answer'} to ${from}'s ${line}`;
  return caseId ? `${what}, in ${caseId}` : what;
}

/** Checks every message that the system sends, and reports each fault once, with a count. */
export class Audit {
  readonly heartbeats: Heartbeats | undefined;
  private readonly groups: RuleGroup[];
  private readonly rules: MessageRule[];
  private readonly tallies = new Map<MessageRule, Tally>();

  constructor(
    private readonly role: Role,
    private readonly openApi?: OpenApi,
    private readonly nrf?: { contacts: ContactLog; subscriptions?: Nrf['subscriptions'] },
  ) {
    this.heartbeats = nrf && role !== 'nrf' ? new Heartbeats(nrf.contacts) : undefined;
    this.groups = groupsOf(role, openApi !== undefined);
    this.rules = this.groups.flatMap(({ rules }) => rules);
  }

  inspect(caseId: string | undefined, exchanges: Exchange[], surroundings?: Surroundings, sight?: Sight): void {
    const [own, fromLab]: [SystemMessage['fromLab'], SystemMessage['fromLab']] = [[], []];
    for (const exchange of exchanges) {
      const { from, to, request, response } = exchange;
      (from === SYSTEM ? own : fromLab).push({ exchange, part: 'request', message: request });
      if (response) (to === SYSTEM ? own : fromLab).push({ exchange, part: 'response', message: response });
    }
    const { role, openApi } = this;
    for (const one of own) {
      const { exchange, part, message } = one;
      if (this.answersOldSubscription(exchange) || sight?.covers(one) === false) continue;
      const relayed = role === 'scp' ? relayOf(one, exchanges) : undefined;
      const sent = { exchange, part, message, role, relayOf: relayed, fromLab, exchanges, surroundings, openApi };
      this.heartbeats?.see(one);
      for (const rule of this.rules) {
        const problems = rule.inspect(sent);
        if (problems && sight?.suffices(rule, sent) !== false) this.count(rule, problems, sent, caseId);
      }
    }
    for (const exchange of exchanges.filter(({ to, failure }) => to === SYSTEM && failure))
      for (const rule of this.rules)
        this.count(rule, rule.inspectFailure?.(exchange, exchanges), { exchange, exchanges, part: 'response' }, caseId);
  }

  outcomes(obstacles: { all?: string; nrf?: string }): [CaseHeading, Outcome][] {
    const beats = this.heartbeats?.finding();
    this.tallies.delete(HEARTBEAT_RULE);
    if (beats) this.count(HEARTBEAT_RULE, beats.problems, beats.evidence);
    return this.groups.map((group) => {
      const inconclusive = obstacles.all ?? (group.needsNrf ? obstacles.nrf : undefined);
      const outcome = this.outcomeOf(group);
      return [
        headingOf(this.role, group),
        inconclusive ? { ...outcome, inconclusive, notApplicable: undefined } : outcome,
      ];
    });
  }

  /** Another program may listen at the URI that an earlier run was given. */
  private answersOldSubscription({ from, request }: Exchange): boolean {
    const context =
      from === NRF && this.nrf?.subscriptions?.hasInherited && parseJsonObject(request.body)?.subscriptionContext;
    return isJsonObject(context) && Boolean(this.nrf?.subscriptions?.wasInherited(context.subscriptionId));
  }

  private count(
    rule: MessageRule,
    problems: string[] | undefined,
    sent: Evidence & { exchanges?: Exchange[] },
    caseId?: string,
  ): void {
    if (!problems) return;
    const evidence = { exchange: sent.exchange, part: sent.part };
    const tally = this.tallies.get(rule) ?? { checked: 0, missed: 0, sample: evidence, examples: new Map() };
    if (tally.checked === 0) this.tallies.set(rule, tally);
    tally.checked++;
    if (problems.length > 0) tally.missed++;
    for (const problem of problems) {
      const kind = problem.replace(/"[^"]*"|\d+/g, '').slice(0, 40);
      if (tally.examples.size >= MAX_EXAMPLES || tally.examples.has(kind)) continue;
      tally.examples.set(kind, {
        text: `${problem.replace(/\.$/, '')} (${describeMessage(evidence, caseId)})`,
        evidence,
        story: storyOf(sent.exchange, sent.exchanges),
      });
    }
  }

  private outcomeOf({ rules, ifUnseen }: RuleGroup): Outcome {
    const stories: Exchange[][] = [];
    const checks = rules.flatMap((rule): JudgedCheck[] => {
      const tally = this.tallies.get(rule);
      if (!tally) return [];
      const { checked, missed, sample } = tally;
      const examples = [...tally.examples.values()];
      stories.push(...(missed > 0 ? examples.map(({ story }) => story) : [storyOf(sample.exchange)]));
      const total = counted(checked, 'message');
      const observed =
        missed > 0 ? `${missed} of ${total}: ${examples.map(({ text }) => text).join('; ')}` : `it held on ${total}`;
      const evidence = examples[0]?.evidence ?? sample;
      return [
        {
          requirement: rule.requirement,
          met: missed === 0,
          expected: rule.expected,
          observed,
          evidence,
          count: { checked, missed },
        },
      ];
    });
    if (checks.length === 0) return unplayed({ notApplicable: ifUnseen });
    // Stories that start with the same request are told once.
    const told = [...new Set(stories.map(([root]) => root))].map((root) => [
      ...new Set(stories.filter(([first]) => first === root).flat()),
    ]);
    return { checks, steps: [], transcript: new Transcript(...told) };
  }
}
