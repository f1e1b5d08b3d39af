import { INSTANCES_PATH } from '../../mocks/nrf/nrf.js';
import { jsonOf } from '../../sbi/body.js';
import { isSuccess } from '../../sbi/message.js';
import type { OpenApi } from '../../sbi/openapi/index.js';
import { Audit } from '../judge/rules/audit.js';
import type { ContactLog } from '../judge/rules/heartbeats.js';
import type { Role } from '../role-names.js';
import type { Leg } from './leg.js';
import type { Party } from './parties.js';
import { Recent } from './recent.js';

const MOST_CONTACTS = 20_000;
const MOST_INSTANCES = 4000;

/** An audit for each NF in each of its roles, and what the one with its heartbeats needs. */
export class Audits {
  readonly all = new Map<Party, Map<Role, Audit>>();
  private readonly contacts = new Map<Party, ContactLog>();
  private readonly registered = new Recent<string, ContactLog>(MOST_INSTANCES);
  /** When any NRF failed, which may make an NF turn to another. */
  private readonly troubles: number[] = [];

  constructor(private readonly openApi: OpenApi | undefined) {}

  of(party: Party, role: Role): Audit {
    const own = this.all.get(party) ?? new Map<Role, Audit>();
    let audit = own.get(role);
    if (!audit) {
      audit = new Audit(role, this.openApi, role === 'producer' ? undefined : { contacts: this.contactsOf(party) });
      this.all.set(party, own.set(role, audit));
    }
    return audit;
  }

  noteTrouble(time: number): void {
    if (this.troubles.length < MOST_CONTACTS) this.troubles.push(time);
    else for (const party of this.contacts.keys()) this.excuseSilence(party);
  }

  /** Takes each request that an NF itself sent the NRF. */
  noteContact(party: Party, { shape, request, response }: Leg): void {
    const { method } = request.message;
    const status = response?.message.status ?? 503;
    if (status === 429 || status >= 500) this.noteTrouble(request.time);
    const id = shape.path.split(`${INSTANCES_PATH}/`)[1]?.toLowerCase();
    if (!id || method === 'GET') return;
    if (method === 'PUT' && !this.registered.get(id)) this.registered.set(id, this.contactsOf(party));
    const made = this.registered.get(id)?.made;
    if (!made || made.length > MOST_CONTACTS) return;
    const given = response && status !== 204 ? jsonOf(response.message)?.heartBeatTimer : made.at(-1)?.timerSeconds;
    const isOwed = method !== 'DELETE' && isSuccess(status) && made.length < MOST_CONTACTS && Number(given) > 0;
    made.push({ time: request.time, timerSeconds: isOwed ? Number(given) : undefined });
  }

  /** Its heartbeats may be where the capture does not show them. */
  excuseSilence(party: Party): void {
    this.contacts.get(party)?.made.splice(0);
  }

  private contactsOf(party: Party): ContactLog {
    const log = this.contacts.get(party) ?? { made: [], troubles: this.troubles };
    this.contacts.set(party, log);
    return log;
  }
}
