import { displayName, isCustomHeader, LCI, OCI, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue, type Message } from '../../../sbi/message.js';
import { elementsOf } from '../headers.js';
import { describeHeader } from '../observation.js';
import { changedHeaders, passedOn } from './crossing.js';
import type { MessageRule, RuleGroup } from './rule.js';

const PRIORITY = '3gpp-sbi-message-priority';

type ReportHeader = typeof OCI | typeof LCI;

const reportsIn = (message: Message, name: ReportHeader): string[] => elementsOf(name, headerValue(message, name));
const isAboutProxy = (report: string): boolean => /"(scp|sepp)-fqdn"/.test(report);

/** A rule about a message that had this header when it came. */
function whenCarried(
  requirement: string,
  name: string,
  expected: string,
  inspect: (message: Message, original: Message) => string[] | undefined,
): MessageRule {
  return {
    requirement,
    expected,
    roles: ['scp'],
    inspect: (sent) => {
      const original = passedOn(sent);
      const value = original && headerValue(original, name);
      // An SCP may drop what is malformed.
      if (!original || value === undefined || (isCustomHeader(name) && !parseHeader(name, value).ok)) return undefined;
      return inspect(sent.message, original);
    },
  };
}

function nfReportsCross(requirement: string, name: ReportHeader): MessageRule {
  const expected = `every message that is passed on keeps each ${displayName(name)} about an NF`;
  return whenCarried(requirement, name, expected, (message, original) => {
    const owed = reportsIn(original, name).filter((report) => !isAboutProxy(report));
    if (owed.length === 0) return undefined;
    return owed.every((report) => reportsIn(message, name).includes(report))
      ? []
      : [`${displayName(name)} is ${describeHeader(message, name)}, but ${describeHeader(original, name)} came`];
  });
}

export const SCP_OVERLOAD_RULES: RuleGroup = {
  name: 'overload',
  title: "Every NF's overload and load report, priority and Retry-After crosses, on every attempt",
  ifUnseen: 'The SCP passed on no message with such a header.',
  rules: [
    nfReportsCross('nf-overload-reports-cross', OCI),
    nfReportsCross('nf-load-reports-cross', LCI),
    whenCarried(
      'retry-after-crosses',
      'retry-after',
      'every answer that is passed back keeps its Retry-After',
      (message, original) => changedHeaders(message, original, ['retry-after']),
    ),
    whenCarried(
      'priority-is-not-removed',
      PRIORITY,
      'every message that is passed on still has a priority',
      (message) => (headerValue(message, PRIORITY) === undefined ? [`${displayName(PRIORITY)} is absent`] : []),
    ),
    whenCarried(
      'priority-is-not-changed',
      PRIORITY,
      'every priority that is passed on is the one that came',
      (message, original) =>
        headerValue(message, PRIORITY) === undefined ? undefined : changedHeaders(message, original, [PRIORITY]),
    ),
  ],
};

/** An SCP may repeat or restamp what an NF has reported, so the scope tells whose a report is. */
function ownReports(requirement: string, name: ReportHeader): MessageRule {
  const scopesIn = (message: Message): string[] => {
    const value = headerValue(message, name);
    const reports = value === undefined ? undefined : parseHeader(name, value);
    return reports?.ok ? reports.value.map(({ scope }) => String(scope[0]).toLowerCase()) : [];
  };
  return {
    requirement,
    roles: ['scp'],
    expected: `the SCP adds at most one ${displayName(name)} to a message, with the scope SCP-FQDN`,
    inspect: (sent) => {
      if (!passedOn(sent)) return undefined;
      const own = scopesIn(sent.message).filter(
        (scope) => !sent.fromLab.some(({ message }) => scopesIn(message).includes(scope)),
      );
      return own.length <= 1 && own.every((scope) => scope.startsWith('scp-fqdn,'))
        ? []
        : [`${displayName(name)} is ${describeHeader(sent.message, name)}`];
    },
  };
}

export const SCP_OWN_REPORT_RULES: RuleGroup = {
  name: 'own-reports',
  title: 'The SCP adds no overload or load report but one about itself',
  ifUnseen: 'The SCP passed nothing on.',
  rules: [ownReports('own-overload-report-names-the-scp', OCI), ownReports('own-load-report-names-the-scp', LCI)],
};
