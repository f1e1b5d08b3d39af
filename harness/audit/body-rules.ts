import { parseNfProduct } from '../../sbi/headers/index.js';
import { parseJson } from '../../sbi/json.js';
import { headerValue, mediaType } from '../../sbi/message.js';
import { PROBLEM_MEDIA_TYPE } from '../../sbi/responses.js';
import { checkSchema, type SchemaName } from '../../sbi/schemas/index.js';
import { describeHeader, quoted } from '../judge/observation.js';
import { isSameBody } from '../judge/response.js';
import type { RuleGroup, SystemMessage } from './rule.js';

export function checkJsonBody(type: SchemaName, body: Buffer): string[] {
  const content = parseJson(body);
  return content === undefined ? [`the body is not JSON: ${quoted(body.toString())}`] : checkSchema(type, content);
}

function isOwnError({ part, exchange, relayOf }: SystemMessage): boolean {
  return part === 'response' && !relayOf && (exchange.response?.status ?? 0) >= 400;
}

const isOwnErrorWithBody = (sent: SystemMessage): boolean => isOwnError(sent) && sent.message.body.length > 0;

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
        return product && (product.nfType === 'SCP') === (sent.role === 'scp')
          ? []
          : [`Server is ${describeHeader(sent.message, 'server')}`];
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
        if (!openApi || (original && isSameBody(original.body, message.body))) return undefined;
        if (part === 'request') return openApi.checkRequest(exchange.request);
        return exchange.response && openApi.checkResponse(exchange.request, exchange.response);
      },
    },
  ],
};
