export type Tone = 'good' | 'bad' | 'warning' | 'open' | 'quiet';

/** Plain text. Each renderer escapes it, so what builds a document never has to. */
export type Span = string | { text: string; tone?: Tone; code?: boolean; href?: string };

/** One span, or several on lines of their own. */
export type Cell = Span | Span[];

/** `original` is what the system was given, and `offending` what it sent. */
export interface ListingLine {
  text: string;
  mark?: 'original' | 'offending';
}

/** A count for each series of its chart. */
export interface Bar {
  name: string;
  counts: number[];
}

export interface Chart {
  kind: 'chart';
  series: { name: string; tone: Tone }[];
  groups: { name: string; bars: Bar[] }[];
}

export interface Listing {
  kind: 'listing';
  parts: { title: string; lines: ListingLine[] }[];
}

/** A document, apart from its format. */
export type Block =
  | { kind: 'heading'; level: 1 | 2 | 3; text: string }
  | { kind: 'banner'; tone: Tone; title: string; lines: string[] }
  | { kind: 'paragraph'; text: Span }
  | { kind: 'facts'; rows: [name: string, value: Span][] }
  | { kind: 'table'; head: string[]; rows: Cell[][] }
  | { kind: 'fold'; badge?: Span; title: string; aside?: string; blocks: Block[] }
  | { kind: 'print-only'; block: Block }
  | Chart
  | Listing;

export const heading = (level: 1 | 2 | 3, text: string): Block => ({ kind: 'heading', level, text });
export const paragraph = (text: Span): Block => ({ kind: 'paragraph', text });
export const table = (head: string[], rows: Cell[][]): Block => ({ kind: 'table', head, rows });
export const code = (text: string): Span => ({ text, code: true });
export const fold = (title: string, aside: string, blocks: Block[]): Block => ({ kind: 'fold', title, aside, blocks });

/** Facts that have no value are left out. */
export function facts(rows: [name: string, value: Span | undefined][]): Block {
  return { kind: 'facts', rows: rows.filter((row): row is [string, Span] => Boolean(row[1])) };
}

/** For formats that draw nothing. */
export function chartTables({ series, groups }: Chart): Block[] {
  return groups.map(({ name, bars }) =>
    table(
      [name, ...series.map((one) => one.name)],
      bars.map((bar) => [bar.name, ...bar.counts.map(String)]),
    ),
  );
}

const MARKERS = {
  original: ['> ', '> marks what the system was given'],
  offending: ['>>', '>> marks where it deviates'],
};

/** For formats that have no colour. */
export function listingLines({ parts }: Listing): string[] {
  const marks = new Set(parts.flatMap(({ lines }) => lines.flatMap(({ mark }) => mark ?? [])));
  const messages = parts.flatMap(({ title, lines }) => [
    '',
    title,
    ...lines.map(({ text, mark }) => `${mark ? MARKERS[mark][0] : '  '} ${text}`),
  ]);
  return marks.size > 0
    ? [`(${[...marks].map((mark) => MARKERS[mark][1]).join('; ')})`, ...messages]
    : messages.slice(1);
}

export const textOf = (span: Span): string => (typeof span === 'string' ? span : span.text);
export const spansOf = (cell: Cell): Span[] => [cell].flat();
