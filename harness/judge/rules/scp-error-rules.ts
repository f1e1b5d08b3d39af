import { jsonOf } from '../../../sbi/body.js';
import type { JsonObject } from '../../../sbi/json.js';
import { describeAnswer, quoted } from '../observation.js';
import type { MessageRule, RuleGroup } from './rule.js';

/** NOTE 1 of TS 29.500 table 5.2.7.4-1. */
const WITH_PARAMETERS = [
  'INVALID_QUERY_PARAM',
  'MANDATORY_QUERY_PARAM_INCORRECT',
  'OPTIONAL_QUERY_PARAM_INCORRECT',
  'MANDATORY_QUERY_PARAM_MISSING',
  'MANDATORY_IE_INCORRECT',
  'OPTIONAL_IE_INCORRECT',
  'MANDATORY_IE_MISSING',
  'INVALID_DISCOVERY_PARAM',
];

/** That table, without the causes that only a SEPP gives, and those of 6.10, which have requirements of their own. */
const CAUSES: Record<number, string[]> = {
  400: [...WITH_PARAMETERS, 'INVALID_MSG_FORMAT', 'UNSPECIFIED_MSG_FAILURE'],
  411: ['INCORRECT_LENGTH'],
  429: ['NF_CONGESTION_RISK'],
  500: ['INSUFFICIENT_RESOURCES', 'UNSPECIFIED_NF_FAILURE', 'SYSTEM_FAILURE', 'NF_FAILOVER', 'NF_SERVICE_FAILOVER'],
  503: ['NF_CONGESTION'],
  504: ['TIMED_OUT_REQUEST', 'TARGET_PLMN_NOT_REACHABLE'],
};

/** A rule about an error whose cause the SCP chose itself. */
function ownCauseRule(
  requirement: string,
  expected: string,
  inspect: (problem: JsonObject, status: number, answer: string) => string[] | undefined,
): MessageRule {
  return {
    requirement,
    expected,
    roles: ['scp'],
    inspect: ({ part, exchange: { response }, relayOf, fromLab }) => {
      const problem = part === 'response' && !relayOf && response && response.status >= 400 && jsonOf(response);
      if (!problem || problem.cause === undefined) return undefined;
      const errors = fromLab.filter((one) => one.part === 'response' && Number(one.exchange.response?.status) >= 400);
      // It may take over the NRF's or a producer's (6.10.8.2).
      if (errors.some(({ message }) => jsonOf(message)?.cause === problem.cause)) return undefined;
      return inspect(problem, response.status, describeAnswer(response));
    },
  };
}

export const SCP_ERROR_RULES: RuleGroup = {
  name: 'causes',
  title: "Every cause that the SCP gives comes with its table's status and parameters",
  ifUnseen: 'The SCP made no error with a cause of that table.',
  rules: [
    ownCauseRule(
      'cause-has-its-status',
      'every cause of table 5.2.7.4-1 comes with the status given there',
      ({ cause }, status, answer) => {
        const [wanted] = Object.entries(CAUSES).find(([, causes]) => causes.includes(String(cause))) ?? [];
        if (!wanted) return undefined;
        return status === Number(wanted) ? [] : [`the answer is ${answer}, whose status is ${wanted}`];
      },
    ),
    ownCauseRule(
      'cause-has-its-parameters',
      'every error about a missing, wrong or unsupported parameter has invalidParams',
      ({ cause, invalidParams }) => {
        if (!WITH_PARAMETERS.includes(String(cause))) return undefined;
        return invalidParams === undefined ? [`invalidParams is absent, although the cause is ${quoted(cause)}`] : [];
      },
    ),
  ],
};
