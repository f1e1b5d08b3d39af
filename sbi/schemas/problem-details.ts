import { accessTokenError, accessTokenRequest } from './access-token.js';
import { each, extensibleEnum, integer, listOf, object, type Schema, text } from './build.js';
import { fqdn, supportedFeatures } from './common.js';

const invalidParam = object({ param: text }, { reason: text });
const queryParameters = object({ queryParams: listOf(object({ name: text, value: text })) });

export const noProfileMatchInfo: Schema = object(
  { reason: extensibleEnum },
  { queryParamCombinationList: listOf(queryParameters) },
);

export const problemDetails: Schema = object(
  {},
  {
    ...each('type title detail instance cause', text),
    status: integer,
    invalidParams: listOf(invalidParam),
    supportedFeatures,
    accessTokenError,
    accessTokenRequest,
    nrfId: fqdn,
    supportedApiVersions: listOf(text),
    noProfileMatchInfo,
  },
);
