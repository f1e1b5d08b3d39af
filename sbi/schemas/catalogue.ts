import { accessTokenClaims, accessTokenError, accessTokenRequest, accessTokenResponse } from './access-token.js';
import type { Schema } from './build.js';
import { fqdn, patchItems } from './common.js';
import { registeredProfile } from './nf-profile.js';
import { problemDetails } from './problem-details.js';
import { searchResult } from './search-result.js';
import { notificationData, subscriptionData } from './subscription.js';

export const SCHEMAS = {
  ProblemDetails: problemDetails,
  AccessTokenReq: accessTokenRequest,
  AccessTokenRsp: accessTokenResponse,
  AccessTokenErr: accessTokenError,
  AccessTokenClaims: accessTokenClaims,
  NFProfile: registeredProfile,
  SubscriptionData: subscriptionData,
  NotificationData: notificationData,
  SearchResult: searchResult,
  PatchItems: patchItems,
  Fqdn: fqdn,
} satisfies Record<string, Schema>;
