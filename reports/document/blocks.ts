export type Tone = 'good' | 'bad' | 'warning' | 'open' | 'quiet';

/** Plain text. Each renderer escapes it, so what builds a document never has to. */
export type Span = string | { text: string; tone?: Tone; code?: boolean };

/** One span, or several on lines of their own. */
export type Cell = Span | Span[];

/** A document, apart from its format. */
export type Block =
  | { kind: 'heading'; level: 1 | 2 | 3; text: string }
  | { kind: 'banner'; tone: Tone; title: string; lines: string[] }
  | { kind: 'paragraph'; text: Span }
  | { kind: 'facts'; rows: [name: string, value: Span][] }
  | { kind: 'table'; head: string[]; rows: Cell[][] };

export const heading = (level: 1 | 2 | 3, text: string): Block => ({ kind: 'heading', level, text });
export const paragraph = (text: Span): Block => ({ kind: 'paragraph', text });
export const table = (head: string[], rows: Cell[][]): Block => ({ kind: 'table', head, rows });
export const code = (text: string): Span => ({ text, code: true });

export const textOf = (span: Span): string => (typeof span === 'string' ? span : span.text);
export const spansOf = (cell: Cell): Span[] => [cell].flat();
