export interface Share {
  holder: string;
  max: number;
}

/** How much each holder has in use at once. One that has nothing takes no memory. */
export class Shares {
  private readonly held = new Map<string, number>();

  /** The first share that has no room for `amount`. */
  firstFull<S extends Share>(shares: readonly S[], amount: number): S | undefined {
    return shares.find(({ holder, max }) => (this.held.get(holder) ?? 0) + amount > max);
  }

  /** Returns the way to give it back, to be called once. */
  hold(shares: readonly Share[], amount: number): () => void {
    this.add(shares, amount);
    return () => {
      this.add(shares, -amount);
    };
  }

  private add(shares: readonly Share[], amount: number): void {
    for (const { holder } of shares) {
      const held = (this.held.get(holder) ?? 0) + amount;
      if (held > 0) this.held.set(holder, held);
      else this.held.delete(holder);
    }
  }
}
