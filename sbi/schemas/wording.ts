const LONGEST_QUOTE = 100;

export function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** A value as short, one-line JSON. */
export function quote(value: unknown): string {
  try {
    return shorten(JSON.stringify(value) ?? 'absent');
  } catch {
    return 'a value nested too deeply to show';
  }
}

/** "a", "a and b", "a, b and c". */
export function series(items: string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
