import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { bearerToken, readClaims } from '../../../sbi/tokens.js';
import { assertedConsumer, isInForce } from '../../assertion.js';
import type { ProducerSetup } from './setup.js';

const KINDS = [
  { header: '3gpp-sbi-client-credentials', claim: 'sub', name: 'CCA' },
  { header: '3gpp-sbi-source-nf-client-credentials', claim: 'sourceNfInstanceId', name: 'SOURCE_NF_CCA' },
];

/** Verifies the assertions that a request has (TS 29.500 6.7.5). It trusts any CA. */
export async function refusalOfAssertions(
  request: Request,
  { nf, style, faults }: ProducerSetup,
): Promise<Response | undefined> {
  if (!style.options || faults.has('ignores-assertions')) return undefined;
  for (const { header, claim, name } of KINDS.slice(0, faults.has('ignores-source-assertions') ? 1 : 2)) {
    const assertion = headerValue(request, header);
    if (!assertion) continue;
    const subject = await assertedConsumer(assertion);
    const fits = isInForce(assertion, nf.nfType) || faults.has('checks-assertion-signature-only');
    if (!subject || !fits) return nf.problem(403, `${name}_VERIFICATION_FAILURE`);
    const named = Object(readClaims(bearerToken(request) ?? ''))[claim] ?? subject;
    if (named !== subject && !faults.has('ignores-assertion-subject')) return nf.problem(403, `TOKEN_${name}_MISMATCH`);
  }
  return undefined;
}
