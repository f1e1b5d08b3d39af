import { isSameContent, jsonOf } from '../../../sbi/body.js';
import { parseNfProduct } from '../../../sbi/headers/index.js';
import { NOT_JSON, parseJson, parseJsonObject } from '../../../sbi/json.js';
import { headerValue, mediaType } from '../../../sbi/message.js';
import { PROBLEM_MEDIA_TYPE } from '../../../sbi/responses.js';
import { checkSchema, type SchemaName } from '../../../sbi/schemas/index.js';
import { describeHeader, quoted } from '../observation.js';
import type { RuleGroup, SystemMessage } from './rule.js';

export function checkJsonBody(type: SchemaName, body: Buffer): string[] {
  const content = parseJson(body);
  return content === undefined ? [`the body ${NOT_JSON}: ${quoted(body.toString())}`] : checkSchema(type, content);
}

function isOwnError({ part, exchange, relayOf }: SystemMessage): boolean {
  return part === 'response' && !relayOf && (exchange.response?.status ?? 0) >= 400;
}

const PROBLEM_MEMBERS = ['type', 'title', 'status', 'detail', 'instance', 'cause', 'invalidParams'];
const INSTANCE_ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/i;

/**
 * An NF's API may define error bodies of its own, and some of its errors need none (5.2.7.2).
 * So an NF's body counts only if it is labelled as a ProblemDetails, or can be nothing else.
 */
function isOwnErrorWithBody(sent: SystemMessage): boolean {
  const { role, message } = sent;
  if (!isOwnError(sent) || message.body.length === 0) return false;
  if (role === 'scp' || mediaType(message) === PROBLEM_MEDIA_TYPE) return true;
  const content = parseJsonObject(message.body) ?? {};
  return (
    content.status === sent.exchange.response?.status &&
    Object.keys(content).every((name) => PROBLEM_MEMBERS.includes(name))
  );
}

export const ERROR_RULES: RuleGroup = {
  name: 'errors',
  title: 'Every error that the system makes is a valid ProblemDetails and says who made it',
  ifUnseen: 'The system made no error of its own.',
  rules: [
    {
      requirement: 'problem-details-valid',
      expected: 'the body of every error is a valid ProblemDetails',
      inspect: (sent) => (isOwnErrorWithBody(sent) ? checkJsonBody('ProblemDetails', sent.message.body) : undefined),
    },
    {
      requirement: 'problem-details-media-type',
      expected: `every ProblemDetails has the media type ${PROBLEM_MEDIA_TYPE}`,
      inspect: (sent) => {
        if (!isOwnErrorWithBody(sent)) return undefined;
        return mediaType(sent.message) === PROBLEM_MEDIA_TYPE
          ? []
          : [`Content-Type is ${describeHeader(sent.message, 'content-type')}`];
      },
    },
    {
      requirement: 'error-names-its-originator',
      expected: 'every error has a Server header like "SCP-<FQDN>" or "<NF type>-<NF instance id>"',
      inspect: (sent) => {
        if (!isOwnError(sent)) return undefined;
        const product = parseNfProduct(headerValue(sent.message, 'server') ?? '');
        const isNamed =
          sent.role === 'scp'
            ? product?.nfType === 'SCP'
            : product?.nfType !== 'SCP' && INSTANCE_ID.test(product?.identity ?? '');
        return isNamed ? [] : [`Server is ${describeHeader(sent.message, 'server')}`];
      },
    },
  ],
};

export const BODY_RULES: RuleGroup = {
  name: 'openapi',
  title: "Every body that the system makes is valid against 3GPP's OpenAPI files",
  ifUnseen: 'The OpenAPI folder describes none of the bodies that the system made.',
  rules: [
    {
      requirement: 'body-matches-openapi',
      expected: "every body is valid against its operation's schema",
      inspect: ({ openApi, message, exchange, part, relayOf }) => {
        const original = relayOf?.[part];
        if (!openApi || (original && isSameContent(original, message))) return undefined;
        if (part === 'request') return openApi.checkRequest(exchange.request);
        // An NRF may answer with a profile's mandatory and changed members alone (TS 29.510 annex B), which the schema forbids.
        if (jsonOf(message)?.nfProfileChangesInd === true) return undefined;
        return exchange.response && openApi.checkResponse(exchange.request, exchange.response);
      },
    },
  ],
};
