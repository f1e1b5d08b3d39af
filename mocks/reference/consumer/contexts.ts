import { type ApiRoot, apiRootUri, parseApiRoot } from '../../../sbi/api-root.js';
import { type BindingIndication, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue, type Message, type Response } from '../../../sbi/message.js';
import { isSelectedBy, regrouped } from '../nf-binding.js';
import { indicationsIn, parameterOf } from '../nf-kit.js';
import type { ConsumerFaults } from './faults.js';
import type { ConsumerStyle } from './styles.js';

/** A resource that the consumer has created at a producer. */
export interface Context {
  apiRoot: ApiRoot;
  /** Below the apiRoot. */
  path: string;
  producer?: { nfinst: string; nfset?: string };
  binding?: BindingIndication;
}

const MAX_CONTEXTS = 1000;

const isMember = (indication: BindingIndication): boolean =>
  parameterOf(indication, 'scope').includes('member-service');

function producerIn(response: Response): Context['producer'] {
  const parsed = parseHeader('3gpp-sbi-producer-id', headerValue(response, '3gpp-sbi-producer-id') ?? '');
  return parsed.ok ? parsed.value : undefined;
}

/** The consumer's contexts, and their bindings (TS 29.500 6.12). */
export class Contexts {
  readonly byKey = new Map<string, Context>();
  /** The indication that came last. Only faults look at it. */
  latest: BindingIndication | undefined;

  constructor(
    private readonly style: ConsumerStyle,
    private readonly faults: ConsumerFaults,
  ) {}

  add(key: string, response: Response, selected?: Context['producer'], moves = false): void {
    const [, root = '', path = ''] = /^(.*?)(\/nudm-.*)$/.exec(headerValue(response, 'location') ?? '') ?? [];
    const apiRoot = parseApiRoot(root);
    if (!apiRoot || this.byKey.size >= MAX_CONTEXTS) return;
    const binding = moves && this.faults.has('keeps-old-producers-binding') ? this.byKey.get(key)?.binding : undefined;
    const context = { apiRoot, path, producer: producerIn(response) ?? selected, binding };
    this.byKey.set(key, context);
    this.rebind(context, response);
  }

  /** An SCP that has reselected says where the resource is now (6.10.4). */
  follow(context: Context, response: Response): void {
    const apiRoot = parseApiRoot(headerValue(response, '3gpp-sbi-target-apiroot') ?? '');
    if (apiRoot && this.faults.has('drops-moved-resource')) this.byKey.clear();
    if (apiRoot && !this.faults.has('ignores-new-api-root'))
      Object.assign(context, { apiRoot, producer: producerIn(response) });
  }

  rebind(context: Context, message: Message): void {
    const { style, faults } = this;
    if (!style.binding || (faults.has('ignores-binding-update') && context.binding)) return;
    const usable = indicationsIn(message).filter((one) => !(isMember(one) && faults.has('ignores-members')));
    const indication = usable.find((one) => isMember(one) === style.verbose) ?? usable[0];
    if (!indication && !faults.has('absence-clears-binding')) return;
    const isForGroup =
      style.groups && !faults.has('ignores-groups') && parameterOf(indication, 'group').includes('true');
    const isSelected = ({ binding, apiRoot, path }: Context): boolean =>
      faults.has('group-update-hits-all') || isSelectedBy(indication, binding, apiRootUri(apiRoot) + path, faults);
    const ueOf = ({ path }: Context): string | undefined => path.split('/')[3];
    const isThis = (other: Context): boolean =>
      other === context || (faults.has('one-binding-per-ue') && ueOf(other) === ueOf(context));
    for (const bound of [...this.byKey.values()].filter(isForGroup ? isSelected : isThis))
      bound.binding = indication && isForGroup ? regrouped(indication, bound.binding, faults) : indication;
    this.latest = indication;
  }
}
