import type { Dice } from "../../invented/dice";

/** Two draws, since one has only 65,536 values and a bankruptcy on a given day is rarer than that. */
export function happens(dice: Dice, probability: number): boolean {
  const root = Math.sqrt(probability);
  return dice.between(0, 1) < root && dice.between(0, 1) < root;
}

export function oneOf<Item>(dice: Dice, items: readonly Item[]): Item {
  const item = items[dice.whole(0, items.length - 1)];
  if (item === undefined) throw new Error("There is nothing to choose from");
  return item;
}

/** A factor whose mean is 1, and whose logarithm has this standard deviation. */
export function fairFactor(dice: Dice, deviation: number): number {
  return Math.exp(deviation * dice.normal() - deviation ** 2 / 2);
}

/** At least `least`, and seldom much more: what lies beyond it is exponential. */
export function sizeFrom(dice: Dice, least: number, meanBeyond: number): number {
  return least - meanBeyond * Math.log(dice.between(0, 1));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function roundTo(value: number, places: number): number {
  const scale = 10 ** places;
  // Adding zero turns a negative zero, which JSON cannot hold, into zero.
  return Math.round(value * scale) / scale + 0;
}

export function sumOf<Item>(items: readonly Item[], term: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + term(item), 0);
}
