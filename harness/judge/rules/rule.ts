import type { Message } from '../../../sbi/message.js';
import type { OpenApi } from '../../../sbi/openapi/index.js';
import type { Exchange } from '../../lab/journal.js';
import type { Surroundings } from '../../lab/recording.js';
import type { Role } from '../../role-names.js';
import type { Evidence } from '../observation.js';

/** A message that the system under test sent. */
export interface SystemMessage extends Evidence {
  role: Role;
  message: Message;
  /** The lab's exchange that this message passes on. Undefined when the system made the message. */
  relayOf?: Exchange;
  /** Everything that the lab sent the system in the same case. */
  fromLab: (Evidence & { message: Message })[];
  /** All the traffic of that case. */
  exchanges: Exchange[];
  /** What is known of the other NFs beyond their messages, if anything. */
  surroundings?: Surroundings;
  openApi?: OpenApi;
}

export interface MessageRule {
  requirement: string;
  expected: string;
  roles?: Role[];
  /** What is wrong with the message. Undefined when the rule is not about such a message. */
  inspect(sent: SystemMessage): string[] | undefined;
  /** The same for a request to the system that got no answer. */
  inspectFailure?(exchange: Exchange, exchanges: Exchange[]): string[] | undefined;
}

/** Rules that are reported together, as one case. */
export interface RuleGroup {
  name: string;
  title: string;
  /** Why the case is not applicable when none of its rules met a message. */
  ifUnseen: string;
  needsNrf?: boolean;
  rules: MessageRule[];
}
