export interface Quota {
  holder: string;
  max: number;
}

/** How much each holder has in use at once. One that has nothing takes no memory. */
export class Quotas {
  private readonly held = new Map<string, number>();

  /** The first quota that has no room for `amount`. */
  firstFull<S extends Quota>(quotas: readonly S[], amount: number): S | undefined {
    return quotas.find(({ holder, max }) => (this.held.get(holder) ?? 0) + amount > max);
  }

  /** Returns the way to give it back, to be called once. */
  hold(quotas: readonly Quota[], amount: number): () => void {
    this.add(quotas, amount);
    return () => {
      this.add(quotas, -amount);
    };
  }

  private add(quotas: readonly Quota[], amount: number): void {
    for (const { holder } of quotas) {
      const held = (this.held.get(holder) ?? 0) + amount;
      if (held > 0) this.held.set(holder, held);
      else this.held.delete(holder);
    }
  }
}
