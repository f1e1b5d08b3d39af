// TS 29.510 6.3.5.
import { anything, closedEnum, extensibleEnum, integer, listOf, matching, object, type Schema, text } from './build.js';
import { fqdn, plmnId, plmnIdNid, snssai, uuid, vendorId } from './common.js';

const scope = matching('scopes (letters, digits, "_", ":" and "-") with one space between', '[\\w:-]+(?: [\\w:-]+)*');

/** Defined in TS 29.520, against which these schemas are not compared. */
const nwdafEvent = anything;

export const accessTokenRequest: Schema = object(
  { grant_type: closedEnum('client_credentials'), nfInstanceId: uuid, scope },
  {
    nfType: extensibleEnum,
    targetNfType: extensibleEnum,
    targetNfInstanceId: uuid,
    requesterPlmn: plmnId,
    requesterPlmnList: listOf(plmnId, 2),
    requesterSnssaiList: listOf(snssai),
    requesterFqdn: fqdn,
    requesterSnpnList: listOf(plmnIdNid),
    targetPlmn: plmnId,
    targetSnpn: plmnIdNid,
    targetSnssaiList: listOf(snssai),
    targetNsiList: listOf(text),
    targetNfSetId: text,
    targetNfServiceSetId: text,
    hnrfAccessTokenUri: text,
    sourceNfInstanceId: uuid,
    vendorId,
    analyticsIds: listOf(nwdafEvent),
    requesterInterIndList: listOf(object({ analyticsId: nwdafEvent, vendorList: listOf(vendorId) })),
    sourceVendorId: vendorId,
  },
);

export const accessTokenResponse: Schema = object(
  { access_token: text, token_type: closedEnum('Bearer') },
  { expires_in: integer, scope },
);

export const accessTokenError: Schema = object(
  {
    error: closedEnum(
      'invalid_request',
      'invalid_client',
      'invalid_grant',
      'unauthorized_client',
      'unsupported_grant_type',
      'invalid_scope',
    ),
  },
  { error_description: text, error_uri: text },
);

export const accessTokenClaims: Schema = object(
  { iss: uuid, sub: uuid, aud: { anyOf: [extensibleEnum, listOf(uuid)] }, scope, exp: integer },
  {
    consumerPlmnId: plmnId,
    consumerSnpnId: plmnIdNid,
    producerPlmnId: plmnId,
    producerSnpnId: plmnIdNid,
    producerSnssaiList: listOf(snssai),
    producerNsiList: listOf(text),
    producerNfSetId: text,
    producerNfServiceSetId: text,
    sourceNfInstanceId: uuid,
    analyticsIdList: listOf(nwdafEvent),
  },
);
