import { type HeaderLines, type Message, NO_BODY } from '../sbi/message.js';
import { multipart } from '../sbi/multipart.js';
import { accessScopes, type Operation, type Parties } from './operations.js';

function content({ body, mediaType = 'application/json', binaryPart }: Operation, parties: Parties): Message {
  if (!body) return { headers: [], body: NO_BODY };
  const json: Message = { headers: [['content-type', mediaType]], body: Buffer.from(JSON.stringify(body(parties))) };
  if (!binaryPart) return json;
  const headers: HeaderLines = [
    ['content-type', binaryPart.mediaType],
    ['content-id', binaryPart.contentId],
  ];
  return multipart([json, { headers, body: binaryPart.content }]);
}

/** The headers and body with which a conformant NF sends the operation through an SCP, before any routing header. */
export function operationMessage(operation: Operation, parties: Parties): Message {
  const sender = operation.callback ? parties.producer : parties.consumer;
  const { headers, body } = content(operation, parties);
  const common: HeaderLines = [
    // No instance id here: a case that withholds the consumer's id must really withhold it.
    ['user-agent', `${sender.nfType}-sbi-conform`],
    ['accept', 'application/json, application/problem+json'],
    operation.callback
      ? ['3gpp-sbi-callback', operation.callback]
      : ['3gpp-sbi-access-scope', accessScopes(operation).join(' ')],
  ];
  return { headers: [...common, ...headers], body };
}
