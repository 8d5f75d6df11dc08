type Operand = Fraction | number;
export type Rounding = "up" | "down" | "halfEven";

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

const size = (value: bigint): bigint => (value < 0n ? -value : value);

/** An exact number. The model shares no arithmetic with the product, so that it shares no fault. */
export class Fraction {
  readonly top: bigint;
  readonly bottom: bigint;

  constructor(top: bigint, bottom: bigint) {
    const divisor = gcd(size(top), size(bottom)) * (bottom < 0n ? -1n : 1n);
    this.top = top / divisor;
    this.bottom = bottom / divisor;
  }

  get sign(): number {
    return Math.sign(Number(this.top));
  }

  plus(operand: Operand): Fraction {
    const { top, bottom } = exact(operand);
    return new Fraction(this.top * bottom + top * this.bottom, this.bottom * bottom);
  }

  minus(operand: Operand): Fraction {
    return this.plus(exact(operand).times(-1));
  }

  times(operand: Operand): Fraction {
    const { top, bottom } = exact(operand);
    return new Fraction(this.top * top, this.bottom * bottom);
  }

  over(operand: Operand): Fraction {
    const { top, bottom } = exact(operand);
    return new Fraction(this.top * bottom, this.bottom * top);
  }

  abs(): Fraction {
    return this.times(this.sign);
  }

  above(operand: Operand): boolean {
    return this.minus(operand).sign > 0;
  }

  below(operand: Operand): boolean {
    return this.minus(operand).sign < 0;
  }

  /** "up" and "down" are towards plus and minus infinity. */
  round(places: number, rounding: Rounding): Fraction {
    const scale = 10n ** BigInt(places);
    const rest = (((this.top * scale) % this.bottom) + this.bottom) % this.bottom;
    const floor = (this.top * scale - rest) / this.bottom;
    const goesUp = {
      up: rest > 0n,
      down: false,
      halfEven: 2n * rest > this.bottom || (2n * rest === this.bottom && floor % 2n !== 0n),
    }[rounding];
    return new Fraction(goesUp ? floor + 1n : floor, scale);
  }

  /** The shortest decimal text, of at most 12 places. */
  toString(): string {
    const { top, bottom } = this.round(12, "halfEven");
    const digits = ((size(top) * 10n ** 12n) / bottom).toString().padStart(13, "0");
    const text = `${digits.slice(0, -12)}.${digits.slice(-12)}`.replace(/\.?0*$/, "");
    return top < 0n ? `-${text}` : text;
  }

  toJSON(): string {
    return this.toString();
  }

  toNumber(): number {
    return Number(this.toString());
  }
}

/** Reads plain decimal text, or a number that prints as such. */
export function exact(value: Operand | string): Fraction {
  if (value instanceof Fraction) return value;
  if (!/^-?\d+(\.\d+)?$/.test(String(value))) throw new Error(`Not a decimal: ${value}`);
  const [whole, decimals = ""] = String(value).split(".");
  return new Fraction(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
}

export const ZERO = exact(0);

export function sum(values: Fraction[]): Fraction {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

export const greater = (a: Fraction, b: Fraction): Fraction => (a.above(b) ? a : b);
export const lesser = (a: Fraction, b: Fraction): Fraction => (a.below(b) ? a : b);
