// TS 29.510 6.2.6.2.2.
import { anyObject, between, flag, integer, listOf, mapOf, object, type Schema, text } from './build.js';
import { supportedFeatures } from './common.js';
import { discoveredProfile } from './nf-profile.js';
import { noProfileMatchInfo } from './problem-details.js';

export const searchResult: Schema = object(
  { validityPeriod: integer, nfInstances: listOf(discoveredProfile, 0) },
  {
    completeNfInstances: listOf(discoveredProfile),
    searchId: text,
    numNfInstComplete: between(0, 2 ** 32 - 1),
    preferredSearch: anyObject,
    nrfSupportedFeatures: supportedFeatures,
    nfInstanceList: mapOf(anyObject),
    searchResultInfo: anyObject,
    alteredPriorityInd: flag,
    noProfileMatchInfo,
    ignoredQueryParams: listOf(text),
  },
);
