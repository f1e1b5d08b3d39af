import {
  displayName,
  HEADER_RULES,
  type HeaderRule,
  inspectHeaders,
  type LineFinding,
} from '../../../sbi/headers/index.js';
import type { Message } from '../../../sbi/message.js';
import { type Evidence, quoted } from '../observation.js';
import type { MessageRule, RuleGroup } from './rule.js';

/** The headers that a narrow rule is about. It is not called met on a run that saw none of them. */
const SUBJECTS: Partial<Record<HeaderRule, RegExp>> = {
  'repeated-identifier': /^3gpp-sbi-correlation-info$/,
  'binding-identifiers': /^3gpp-sbi-(routing-)?binding$/,
  'repeated-scope': /^3gpp-sbi-other-access-scopes$/,
  'discovery-value': /^3gpp-sbi-discovery-/,
};

const inspected = new WeakMap<Message, LineFinding[]>();

const isCustom = ([name]: Message['headers'][number]): boolean => name.startsWith('3gpp-sbi-');

/** A form that the standard itself uses somewhere is no ground to fail a vendor. */
function findingsOf({ message, part }: Evidence & { message: Message }): LineFinding[] {
  let findings = inspected.get(message);
  if (!findings) {
    findings = inspectHeaders(message.headers.filter(isCustom), part).filter(({ disputed }) => !disputed);
    inspected.set(message, findings);
  }
  return findings;
}

function messageRule(rule: HeaderRule): MessageRule {
  const subject = SUBJECTS[rule];
  return {
    requirement: `header-${rule}`,
    expected: HEADER_RULES[rule].summary,
    inspect: (sent) => {
      if (!sent.message.headers.some((line) => isCustom(line) && (subject?.test(line[0]) ?? true))) return undefined;
      if (findingsOf(sent).length === 0) return [];
      const cameThatWay = ({ name }: LineFinding): boolean =>
        sent.fromLab.flatMap(findingsOf).some((theirs) => theirs.rule === rule && theirs.name === name);
      return findingsOf(sent)
        .filter((finding) => finding.rule === rule && !cameThatWay(finding))
        .map(({ name, value, message, clause }) => `${displayName(name)} is ${quoted(value)}: ${message} [${clause}]`);
    },
  };
}

export const HEADER_GROUP: RuleGroup = {
  name: 'headers',
  title: 'Every 3gpp-Sbi header that the system sends follows its grammar and its rules',
  ifUnseen: 'The system sent no 3gpp-Sbi header.',
  rules: (Object.keys(HEADER_RULES) as HeaderRule[]).map(messageRule),
};
