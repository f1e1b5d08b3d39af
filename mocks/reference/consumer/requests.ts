import { randomUUID } from 'node:crypto';
import { apiRootUri } from '../../../sbi/api-root.js';
import type { HeaderLines } from '../../../sbi/message.js';
import { missingScopes, scopesOf } from '../../../sbi/tokens.js';
import { signAssertion } from '../../assertion.js';
import type { Credential } from '../../certificates.js';
import { BINDING, CORRELATION, lineIf, type ReferenceNf, routingLine } from '../nf-kit.js';
import type { Context } from './contexts.js';
import type { ConsumerFaults } from './faults.js';
import type { UdmCall } from './operations.js';
import type { ConsumerStyle } from './styles.js';
import type { HeldToken } from './token-store.js';

const factor = (name: string, value: string | false): HeaderLines => lineIf(`3gpp-sbi-discovery-${name}`, value);

async function credentialOf(nfInstanceId: string): Promise<Credential> {
  // Loaded only now, since it is slow to load and one style needs it.
  const { createAuthority, issueCertificate } = await import('../../certificates.js');
  return issueCertificate(await createAuthority(), 'AMF', [`urn:uuid:${nfInstanceId}`], ['AMF']);
}

/** The headers of the reference AMF's requests. */
export class RequestHeaders {
  private readonly memberId = randomUUID();
  private credential: Promise<Credential> | undefined;

  constructor(
    private readonly nf: ReferenceNf,
    private readonly style: ConsumerStyle,
    private readonly faults: ConsumerFaults,
  ) {}

  forProducer(call: UdmCall, supi: string, binding: Context['binding'], token?: string): HeaderLines {
    const { nf, style, faults } = this;
    const announces = style.binding && call.path !== undefined && call.context !== undefined;
    return [
      ...routingLine(binding, faults.has('routing-binding-keeps-all') ? ['scope', 'recoverytime'] : []),
      ...lineIf(
        BINDING,
        announces &&
          `bl=nf-instance; nfinst=${nf.nfInstanceId}; nfset=${nf.nfSetId}${call.isOnBehalf ? '; scope=subscription-events' : ''}`,
      ),
      ...lineIf(
        BINDING,
        announces && !style.verbose && `bl=nf-set; nfinst=${this.memberId}; nfset=${nf.nfSetId}; scope=member-service`,
      ),
      ...lineIf('authorization', token && `Bearer ${token}`),
      ...lineIf(CORRELATION, style.correlation && (style.verbose ? `msisdn-999${supi.slice(-9)}; ${supi}` : supi)),
    ];
  }

  async forScp(call: UdmCall, held?: HeldToken): Promise<HeaderLines> {
    const { nf, style, faults } = this;
    const [service] = call.scopes;
    const selects = faults.has('selects-by-itself');
    const suffices =
      held && missingScopes(scopesOf(held.claims.scope), call.scopes).length === 0 && !Array.isArray(held.claims.aud);
    const asksToken = style.oauth2 && !selects && !style.selects && (style.verbose || !suffices);
    const assertion = asksToken && (await this.assertion());
    return [
      ...factor('target-nf-type', 'UDM'),
      ...factor('requester-nf-type', 'AMF'),
      ...factor('service-names', service),
      ...factor('requester-nf-instance-id', asksToken && !assertion && nf.nfInstanceId),
      ...factor('target-nf-set-id', selects && 'set1.udmset.5gc.mnc001.mcc001'),
      ...lineIf('3gpp-sbi-nrf-uri', style.options && `nnrf-disc: "${apiRootUri(nf.nrf.apiRoot)}/nnrf-disc/v1"`),
      ...lineIf('3gpp-sbi-client-credentials', assertion),
      ...lineIf('3gpp-sbi-access-scope', asksToken && call.scopes.join(' ')),
      ...lineIf(
        '3gpp-sbi-other-access-scopes',
        asksToken && style.otherScopes && (service === 'nudm-sdm' ? 'nudm-uecm' : 'nudm-sdm'),
      ),
    ];
  }

  private async assertion(): Promise<string | undefined> {
    const { nf, style, faults } = this;
    const [isMisdirected, isAnothers] = [faults.has('assertion-for-another-type'), faults.has('assertion-of-another')];
    if (!style.verbose && !isMisdirected && !isAnothers) return undefined;
    this.credential ??= credentialOf(nf.nfInstanceId);
    const id = isAnothers ? this.memberId : nf.nfInstanceId;
    return signAssertion(await this.credential, id, ['NRF', isMisdirected ? 'SMF' : 'UDM']);
  }
}
