/** Lets one task at a time use the lab, in the order of asking. */
export class Turns {
  private last: Promise<void> = Promise.resolve();
  private release: () => void = () => undefined;

  async take<Result>(task: () => Promise<Result>): Promise<Result> {
    await this.acquire();
    try {
      return await task();
    } finally {
      this.release();
    }
  }

  /** Called within a task: lets others go during its wait. */
  async stepAside(wait: () => Promise<void>): Promise<void> {
    this.release();
    await wait().finally(() => this.acquire());
  }

  private async acquire(): Promise<void> {
    const before = this.last;
    let release = this.release;
    this.last = new Promise((resolve) => {
      release = resolve;
    });
    await before;
    this.release = release;
  }
}
