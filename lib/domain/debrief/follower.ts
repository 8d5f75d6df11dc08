import { MARGIN_PERCENT } from "../trading/margin-levels";
import type { TradeMove, UncopiedMove } from "./plan";
import { worthAt, type Moment, type ShareSeries } from "./share-series";
import type { Terms } from "./terms";

/** Names the instrument for a trade whose holding has none that can be traded. */
export type Picker = (move: TradeMove) => ShareSeries | undefined;

interface Holding {
  series: ShareSeries;
  units: number;
}

const LEVERAGE = 100 / MARGIN_PERCENT.initial;
const MAINTENANCE_OF_LONGS = MARGIN_PERCENT.maintenanceOfLongs / 100;
const MAINTENANCE_OF_SHORTS = MARGIN_PERCENT.maintenanceOfShorts / 100;
/** A long game has thousands of bars. Interest alone needs a look only now and then, for new dividends. */
const BARS_BETWEEN_LOOKS = 20;

/** A portfolio that copies a player's moves. */
export class Follower {
  private cash: number;
  private base: number;
  private column: number;
  private uncopied = 0;
  private readonly holdings: Holding[] = [];
  /** The sizes of the two sides, as `equityAt` last found them. */
  private longs = 0;
  private shorts = 0;

  constructor(
    start: { startingCash: number; firstColumn: number },
    private readonly terms: Terms,
    private readonly pick: Picker,
  ) {
    this.cash = this.base = start.startingCash;
    this.column = start.firstColumn;
  }

  /** Lives on to a bar, through payouts, interest and margin calls. */
  passTo({ column }: Moment): void {
    const { rates, allowMargin } = this.terms;
    if (!rates && !allowMargin) this.collectPayouts(column);
    while (this.column < column) {
      const equity = this.equityAt({ column: this.column, side: "close" });
      const mayBeCalled = allowMargin && this.size > 0 && (this.cash < 0 || this.shorts > 0);
      const next = Math.min(this.column + (mayBeCalled ? 1 : BARS_BETWEEN_LOOKS), column);
      this.accrue(next);
      this.collectPayouts(next);
      if (mayBeCalled) this.meetCall(equity);
    }
  }

  growthAt(moment: Moment): number {
    return this.equityAt(moment) / this.base;
  }

  deposit(share: number, moment: Moment): void {
    const equity = this.equityAt(moment);
    if (equity <= 0 || share <= -1) return;
    this.cash += share * equity;
    this.base *= 1 + share;
  }

  share({ cash, worth }: UncopiedMove): void {
    this.cash += cash;
    this.uncopied += worth;
  }

  trade(move: TradeMove): void {
    const holding = this.holdingFor(move);
    if (!holding) return;
    const price = worthAt(holding.series, move) * move.slip;
    const units = move.kind === "REDUCE" ? -holding.units * move.share : this.stake(move) / price;
    this.fill(holding, units, price);
  }

  private get size(): number {
    return this.longs + this.shorts;
  }

  private fill(holding: Holding, units: number, price: number): void {
    if (units === 0 || price === 0) return;
    holding.units += units;
    this.cash -= units * price + this.terms.flatFee + Math.abs(units * price) * this.terms.feeShare;
  }

  private collectPayouts(column: number): void {
    if (column === this.column) return;
    for (const { series, units } of this.holdings)
      this.cash += units * ((series.paid[column] ?? 0) - (series.paid[this.column] ?? 0));
    this.column = column;
  }

  private accrue(column: number): void {
    const { cash, shorts, terms } = this;
    if (!terms.rates) return;
    const over = (sums: Float64Array): number => (sums[column] ?? 0) - (sums[this.column] ?? 0);
    this.cash +=
      cash < 0
        ? cash * Math.expm1(over(terms.rates.loan))
        : Math.max(cash - shorts, 0) * Math.expm1(over(terms.rates.cash));
    this.cash -= shorts * over(terms.rates.borrow);
  }

  /** If the last close brought a call, a share of each holding goes at this bar's open. */
  private meetCall(equity: number): void {
    if (equity >= MAINTENANCE_OF_LONGS * this.longs + MAINTENANCE_OF_SHORTS * this.shorts) return;
    const share = Math.min(1 - (LEVERAGE * equity) / this.size, 1);
    const moment = { column: this.column, side: "open" } as const;
    for (const holding of this.holdings)
      this.fill(holding, -holding.units * share, worthAt(holding.series, moment));
  }

  /** Without margin a buy spends a share of the cash, so that no follower has to borrow. */
  private stake(move: TradeMove): number {
    const { allowMargin, flatFee, feeShare } = this.terms;
    const isShort = move.kind === "SHORT";
    const funds = isShort || allowMargin ? this.equityAt(move) : this.cash;
    const most = allowMargin ? LEVERAGE * funds - this.size : Infinity;
    const stake = Math.max(Math.min(move.share * funds, most), 0);
    return isShort ? -stake : Math.max(stake - flatFee, 0) / (1 + feeShare);
  }

  private holdingFor(move: TradeMove): Holding | undefined {
    const held = this.holdings[move.holding];
    if (move.kind === "REDUCE" || (held && worthAt(held.series, move) > 0)) return held;
    const series = this.pick(move);
    return series && (this.holdings[move.holding] = { series, units: 0 });
  }

  private equityAt(moment: Moment): number {
    this.longs = this.shorts = 0;
    for (const { series, units } of this.holdings) {
      const value = units * worthAt(series, moment);
      if (value < 0) this.shorts -= value;
      else this.longs += value;
    }
    return this.cash + this.uncopied + this.longs - this.shorts;
  }
}
