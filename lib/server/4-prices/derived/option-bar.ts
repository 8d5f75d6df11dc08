import type { DecimalText } from "@/lib/domain/money/decimal";
import type { OptionPrice } from "@/lib/domain/options/option-model";
import type { Ohlc, PriceStep } from "@/lib/domain/prices/prices";

type Side = "bid" | "ask" | "last";

/** A contract's prices over one bar, worked out only as far as somebody asks. A valuation needs just the close. */
export class OptionBar {
  #close: OptionPrice | undefined;
  #all: OptionPrice[] | undefined;

  constructor(
    private readonly span: Pick<PriceStep, "startMs" | "timeMs">,
    /** The price at `atMs`, with the underlying at its open, high, low or close. */
    private readonly priceAt: (moment: keyof Ohlc, atMs: number) => OptionPrice,
  ) {}

  get close(): OptionPrice {
    return (this.#close ??= this.priceAt("close", this.span.timeMs));
  }

  /** The open first. A bar does not tell when its high and low came, so they are put in its middle. */
  get all(): OptionPrice[] {
    const { startMs, timeMs } = this.span;
    if (startMs === timeMs) return [this.close];
    const middleMs = Math.floor((startMs + timeMs) / 2);
    return (this.#all ??= [
      this.priceAt("open", startMs),
      this.priceAt("high", middleMs),
      this.priceAt("low", middleMs),
      this.close,
    ]);
  }

  side(side: Side): Ohlc {
    return new SideOfOptionBar(this, side);
  }
}

class SideOfOptionBar implements Ohlc {
  constructor(
    private readonly bar: OptionBar,
    private readonly side: Side,
  ) {}

  get open(): DecimalText {
    return this.bar.all[0]?.[this.side] ?? this.close;
  }
  get high(): DecimalText {
    return this.furthest(1);
  }
  get low(): DecimalText {
    return this.furthest(-1);
  }
  get close(): DecimalText {
    return this.bar.close[this.side];
  }

  private furthest(direction: number): DecimalText {
    return this.bar.all
      .map((price) => price[this.side])
      .reduce((a, b) => (direction * (Number(b) - Number(a)) > 0 ? b : a));
  }
}
