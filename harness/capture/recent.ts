/** A map that forgets what was set longest ago, so that memory does not grow with the capture. */
export class Recent<Key, Value> {
  private young = new Map<Key, Value>();
  private old = new Map<Key, Value>();

  /** It holds from half of `limit` entries up to all. */
  constructor(
    private readonly limit: number,
    private readonly onForget?: (value: Value) => void,
  ) {}

  get(key: Key): Value | undefined {
    return this.young.get(key) ?? this.old.get(key);
  }

  set(key: Key, value: Value): void {
    this.old.delete(key);
    this.young.set(key, value);
    if (this.young.size < this.limit / 2) return;
    if (this.onForget) for (const forgotten of this.old.values()) this.onForget(forgotten);
    [this.old, this.young] = [this.young, new Map()];
  }

  delete(key: Key): void {
    this.young.delete(key);
    this.old.delete(key);
  }

  values(): Value[] {
    return [...this.old.values(), ...this.young.values()];
  }
}
