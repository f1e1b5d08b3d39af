import { UsageError } from '../harness/errors.js';
import { encodingOf } from '../harness/files/text.js';

const MAX_LINE_CHARACTERS = 2 ** 20;

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** UTF-8 or UTF-16, without its byte-order mark. */
async function* decoded(input: Chunks): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let waiting = Buffer.alloc(0);
  for await (const chunk of input) {
    waiting = Buffer.concat([waiting, chunk]);
    if (!decoder && waiting.length < 2) continue;
    decoder ??= new TextDecoder(encodingOf(waiting));
    yield decoder.decode(waiting, { stream: true });
    waiting = Buffer.alloc(0);
  }
  yield (decoder ?? new TextDecoder()).decode(waiting);
}

/**
 * Gives each line as it arrives. A lone CR ends a line only in input that has shown no LF. Elsewhere it is a part of its
 * line, and a flaw in a header's value.
 */
export async function* linesOf(input: Chunks): AsyncGenerator<string> {
  let hasLineFeeds = false;
  let unfinished = '';
  for await (const text of decoded(input)) {
    hasLineFeeds ||= text.includes('\n');
    // A CR at the very end may yet be followed by its LF.
    const lines = (unfinished + text).split(hasLineFeeds ? /\r?\n/ : /\r(?!$)/);
    if (lines.some((line) => line.length > MAX_LINE_CHARACTERS))
      throw new UsageError('A line of the input is longer than 1 MiB. Give text with one header on each line.');
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
  if (unfinished) yield unfinished.replace(/\r$/, '');
}
