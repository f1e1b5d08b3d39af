import { Composer, type CST, type Document, isScalar, Lexer, LineCounter, Parser, parseDocument, visit } from 'yaml';
import { UsageError } from '../errors.js';

/**
 * Far more than any real file has. The parser needs about 500 bytes for each token of a document, and some of its steps
 * and of the schema's are quadratic in the others.
 */
export const YAML_LIMITS = { tokens: 150_000, entries: 10_000, depth: 100, anchors: 5000, documents: 20_000 };

/** The library's own check for repeated keys is quadratic. */
const OPTIONS = { prettyErrors: false, logLevel: 'error', uniqueKeys: false } as const;

export interface ParsedYaml {
  document: Document;
  /** Gives the document again without holding on to it. `lineAt` takes the offsets of what `parse` returns. */
  origin: { parse(): Document; lineAt(offset: number): number };
}

type Refuse = (offset: number, message: string) => UsageError;

const tooMany = (limit: number, what: string): string =>
  `more than ${limit.toLocaleString('en')} ${what}, which is the limit. Check that this is the right file, or split it.`;

/** Text that was copied from a page brings faults that are hard to see. */
function syntaxFix(line: string): string {
  if (line.includes('\u00a0')) return 'This line has a no-break space: replace it with a plain one.';
  return line.startsWith('```') ? 'Remove the ``` lines.' : "Check this line's indentation and quotes.";
}

/** The file's syntax, a document at a time. It stops at a limit, before the parser has built what lies beyond it. */
function* syntaxOf(text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  const seen = { tokens: 0, anchors: 0, documents: 0 };
  const require = (count: number, limit: keyof typeof YAML_LIMITS, what: string): void => {
    if (count > YAML_LIMITS[limit]) throw refuse(parser.offset, tooMany(YAML_LIMITS[limit], what));
  };
  lines.addNewLine(0);
  let isText = false;
  for (const lexeme of new Lexer().lex(text)) {
    // The lexer announces each plain text with this character, which is no token.
    if (!isText && /^[&*]/.test(lexeme)) require(++seen.anchors, 'anchors', 'anchors and aliases');
    isText = lexeme === '\u001f';
    // Each line of a long text costs as much as a token.
    if (!isText) seen.tokens += lexeme.length > 1 ? lexeme.split('\n', YAML_LIMITS.tokens + 1).length : 1;
    require(seen.tokens, 'tokens', 'words, signs and lines in one document');
    for (const token of parser.next(lexeme)) {
      if (token.type === 'document') {
        require(++seen.documents, 'documents', 'documents');
        seen.tokens = 0;
      }
      yield token;
      if (token.type === 'error') return;
    }
    require(parser.stack.length, 'depth', 'levels of nesting');
    const open = parser.stack.at(-1);
    // The last item may be one that has only begun.
    if (open && 'items' in open) require(open.items.length - 1, 'entries', 'entries in one list or mapping');
  }
  yield* parser.end();
}

function repeatedKey(document: Document): { offset: number; message: string } | undefined {
  let found: ReturnType<typeof repeatedKey>;
  visit(document, {
    Map: (_, { items }) => {
      const seen = new Set<unknown>();
      const keys = items.map(({ key }) => key).filter(isScalar);
      const repeated = keys.find(({ value }) => seen.size === seen.add(value).size);
      found = repeated && { offset: repeated.range?.[0] ?? 0, message: 'Map keys must be unique' };
      return found ? visit.BREAK : undefined;
    },
  });
  return found;
}

function originOf(text: string, lines: LineCounter, start: number, end: number): ParsedYaml['origin'] {
  return {
    parse: () => parseDocument(text.slice(start, end), OPTIONS),
    lineAt: (offset) => lines.linePos(start + offset).line,
  };
}

/** Goes through the documents of a YAML or JSON text, in time and memory that grow in step with it. */
export function mapYamlDocuments<Item>(file: string, text: string, use: (parsed: ParsedYaml) => Item): Item[] {
  const lines = new LineCounter();
  const refuse: Refuse = (offset, message) => new UsageError(`${file}:${lines.linePos(offset).line}: ${message}`);
  const invalid: Refuse = (offset, message) => {
    const start = text.lastIndexOf('\n', offset - 1) + 1;
    const [line = ''] = text.slice(start).split('\n', 1);
    return refuse(offset, `this is not valid YAML or JSON: ${message}. ${syntaxFix(line)}`);
  };
  const items: Item[] = [];
  const { stackTraceLimit } = Error;
  // The library makes an Error of each flaw, and in a file that is no YAML their stacks would fill the memory.
  Error.stackTraceLimit = 0;
  try {
    let start = 0;
    for (const document of new Composer(OPTIONS).compose(syntaxOf(text, lines, refuse), true)) {
      const [error] = document.errors;
      const fault = error ? { offset: error.pos[0], message: error.message } : repeatedKey(document);
      if (fault) throw invalid(fault.offset, fault.message);
      items.push(use({ document, origin: originOf(text, lines, start, document.range[2]) }));
      start = document.range[2];
    }
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return items;
}
