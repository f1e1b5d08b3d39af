import { type HeaderLines, type Message, NO_BODY } from '../sbi/message.js';
import { accessScopes, type Operation, type Parties } from './operations.js';

const BOUNDARY = 'sbi-conform-part';

function multipart(json: Buffer, part: NonNullable<Operation['binaryPart']>): Buffer {
  return Buffer.concat([
    Buffer.from(`--${BOUNDARY}\r\nContent-Type: application/json\r\n\r\n`),
    json,
    Buffer.from(`\r\n--${BOUNDARY}\r\nContent-Type: ${part.mediaType}\r\nContent-Id: ${part.contentId}\r\n\r\n`),
    part.content,
    Buffer.from(`\r\n--${BOUNDARY}--\r\n`),
  ]);
}

function content(operation: Operation, parties: Parties): Message {
  if (!operation.body) return { headers: [], body: NO_BODY };
  const json = Buffer.from(JSON.stringify(operation.body(parties)));
  if (!operation.binaryPart) return { headers: [['content-type', 'application/json']], body: json };
  return {
    headers: [['content-type', `multipart/related; boundary=${BOUNDARY}; type="application/json"`]],
    body: multipart(json, operation.binaryPart),
  };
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
