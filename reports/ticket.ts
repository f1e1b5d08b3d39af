import type { Results } from '../harness/results/model.js';
import { type Block, code, facts, heading, paragraph } from './document/blocks.js';
import { extentOf, type FindingView, findingDetails } from './findings.js';
import { DISCLAIMER } from './overview.js';
import { levelOf, roleName, timeOf } from './wording.js';

/** One finding, for a reader who has never seen the suite. */
export function ticket(view: FindingView, results: Results): Block[] {
  const { target, tool, startedAt } = results;
  const role = view.party ?? roleName(view.role);
  const address = view.party ? undefined : target.systems.find((system) => system.role === view.role)?.address;
  const hasExchange = view.exchange.messages.length > 0;
  const method = results.capture
    ? `judged ${target.name}, to which the frame numbers refer.`
    : `watched the ${role} from outside. In a run, every other party is a simulated NF.`;
  return [
    heading(1, `${role}: ${view.title}`),
    facts([
      ['System', [target.name, address && `${role} at ${address}`].filter(Boolean).join(', ')],
      ['Standard', `3GPP ${view.clauses.join(', ')}`],
      ['Level', levelOf(view.misses[0].check)],
      ['Seen in', `${extentOf(view)}, ${timeOf(startedAt)}`],
      ['Capture', hasExchange ? code(`${view.id}.pcapng`) : undefined],
    ]),
    ...findingDetails(view, results, true),
    heading(3, 'How it was found'),
    paragraph(
      `${tool.name} ${tool.version}, a black-box conformance suite, ${method} The capture that comes with this page is ` +
        'reconstructed from the messages above, with secrets masked.',
    ),
    ...(target.notes ?? []).map((note) => paragraph(`Note: ${note}`)),
    paragraph(DISCLAIMER),
  ];
}
