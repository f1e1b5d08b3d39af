const MOST_EARLY_SEGMENTS = 1000;

/** Follows the sequence numbers of one direction, to tell whether the capture has all its bytes so far. */
export class ByteCount {
  private next: number | undefined;
  private early: [start: number, bytes: number][] = [];

  get hasHole(): boolean {
    return this.early.length > 0;
  }

  add(start: number, bytes: number): 'in-order' | 'repeated' | 'early' {
    this.next ??= start;
    // `| 0` keeps a difference right where the numbers wrap.
    if (((start + bytes - this.next) | 0) <= 0) return 'repeated';
    if (((start - this.next) | 0) > 0) {
      if (this.early.length < MOST_EARLY_SEGMENTS) this.early.push([start, bytes]);
      return 'early';
    }
    let next = start + bytes;
    this.early.sort(([one], [other]) => (one - other) | 0);
    while (this.early[0] && ((this.early[0][0] - next) | 0) <= 0) {
      const [from, length] = this.early.shift() as [number, number];
      if (((from + length - next) | 0) > 0) next = from + length;
    }
    this.next = next;
    return 'in-order';
  }
}
