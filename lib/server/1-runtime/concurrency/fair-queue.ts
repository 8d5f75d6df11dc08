interface Line {
  running: number;
  waiting: (() => void)[];
}

/** Runs a few pieces of work at a time. Owners take turns, so one with many delays another by one. */
export class FairQueue {
  /** The owner whose turn was longest ago comes first. */
  private readonly lines = new Map<string, Line>();
  private running = 0;

  constructor(private readonly slots: { inAll: number; anOwner: number }) {}

  /** How much work waits: an owner's, or everybody's. */
  waiting(owner?: string): number {
    if (owner !== undefined) return this.lines.get(owner)?.waiting.length ?? 0;
    return [...this.lines.values()].reduce((count, { waiting }) => count + waiting.length, 0);
  }

  async run<T>(owner: string, work: () => Promise<T>): Promise<T> {
    const line = this.lines.get(owner) ?? { running: 0, waiting: [] };
    this.lines.set(owner, line);
    await new Promise<void>((start) => {
      line.waiting.push(start);
      this.startNext();
    });
    try {
      return await work();
    } finally {
      this.running--;
      line.running--;
      this.lines.delete(owner);
      if (line.running + line.waiting.length > 0) this.lines.set(owner, line);
      this.startNext();
    }
  }

  private startNext(): void {
    for (const line of this.lines.values()) {
      if (this.running >= this.slots.inAll) return;
      const start = line.running < this.slots.anOwner ? line.waiting.shift() : undefined;
      if (!start) continue;
      this.running++;
      line.running++;
      start();
    }
  }
}
