/** A piece of a secret this long gives too much of it away, wherever it was cut from. */
const PIECE = 12;
const SHORTEST_CUT_START = 4;

type Span = [start: number, end: number];

const SIGNS = 2 ** 16;

/** A number for the piece at a position, which rules most out without cutting them from the text. */
const signOf = (text: string, at: number): number =>
  (text.charCodeAt(at) * 1681 + text.charCodeAt(at + PIECE / 2) * 41 + text.charCodeAt(at + PIECE - 1)) % SIGNS;

function positionsOf(part: string, text: string): number[] {
  const positions: number[] = [];
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) positions.push(at);
  return positions;
}

/** Finds known strings in a text, whole or in pieces: a check quotes only a part of a long value. */
export class Fragments {
  private readonly pieces = new Set<string>();
  private readonly seen = new Uint8Array(SIGNS);
  private readonly short = new Set<string>();
  private readonly starts = new Set<string>();

  get size(): number {
    return this.pieces.size + this.short.size;
  }

  add(secret: string): void {
    if (secret === '') return;
    if (secret.length < PIECE) this.short.add(secret);
    for (let at = 0; at + PIECE <= secret.length; at++) {
      this.pieces.add(secret.slice(at, at + PIECE));
      this.seen[signOf(secret, at)] = 1;
    }
    for (let length = SHORTEST_CUT_START; length < PIECE; length++) this.starts.add(secret.slice(0, length));
  }

  /** `cut` says that the text itself ends early. */
  replace(text: string, label: string, cut = false): string {
    if (this.size === 0) return text;
    let masked = '';
    let done = 0;
    for (const [start, end] of this.spansIn(text, cut).sort(([one], [other]) => one - other)) {
      if (start > done || masked === '') masked += text.slice(done, start) + label;
      done = Math.max(done, end);
    }
    return masked + text.slice(done);
  }

  private spansIn(text: string, cut: boolean): Span[] {
    const spans = [...this.short].flatMap((secret) =>
      positionsOf(secret, text).map((at): Span => [at, at + secret.length]),
    );
    for (let at = 0; at + PIECE <= text.length; at++) {
      if (this.seen[signOf(text, at)] && this.pieces.has(text.slice(at, at + PIECE))) spans.push([at, at + PIECE]);
    }
    for (const end of [...positionsOf('…', text), ...(cut ? [text.length] : [])]) {
      for (let at = Math.max(0, end - PIECE); at < end; at++) {
        if (this.starts.has(text.slice(at, end))) spans.push([at, end]);
      }
    }
    return spans;
  }
}
