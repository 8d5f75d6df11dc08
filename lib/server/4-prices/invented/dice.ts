import { KeyedNoise, noiseAddress, normalAt, PURPOSE, uniformAt } from "../simulated/keyed-noise";

const BLOCKS_A_REFILL = 64;

/** Random numbers, one after another, that depend on a secret and a name alone. */
export class Dice {
  private readonly noise: KeyedNoise;
  private draws: Uint16Array = new Uint16Array();
  private used = 0;
  private refills = 0;

  constructor(secret: Buffer, name: string) {
    this.noise = new KeyedNoise(secret, `dice ${name}`);
  }

  /** Never either bound. */
  between(low: number, high: number): number {
    const at = this.next();
    return low + (high - low) * uniformAt(this.draws, at);
  }

  /** Either bound may come. */
  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  normal(): number {
    const at = this.next();
    return normalAt(this.draws, at);
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.whole(0, left.length - 1), 1));
  }

  private next(): number {
    if (this.used === this.draws.length) {
      this.draws = this.noise.draws(noiseAddress(PURPOSE.dayMove, this.refills++, BLOCKS_A_REFILL));
      this.used = 0;
    }
    return this.used++;
  }
}
