import type { Dice } from "../../invented/dice";
import { clamp, happens, sumOf } from "./chance";

/** Rates are fractions a year throughout. */
const USUAL_INFLATION = 0.024;
const GROWTH = { expansion: 0.027, recession: -0.025 };
const BURST = { yearsBetween: 22, months: [16, 34], peak: [0.07, 0.115], surprise: 0.04 } as const;
/** The chance in a month that a recession begins: by itself, and with the market far down. */
const ONSET = { calm: 0.003, afterFall: 0.75, fall: 0.2 };
const RECESSION_MONTHS = [7, 16] as const;
const MONTHS_BETWEEN_RECESSIONS = 18;
const QUARTER_POINT = 0.0025;

/** Output, prices and the central bank, month by month. They follow the market and never lead it. */
export class BusinessCycle {
  recession = false;
  growth = GROWTH.expansion;
  priceLevel = 1;
  shortRate: number;
  /** What the month added to the coming inflation that nobody could expect. Its mean is zero. */
  inflationSurprise = 0;
  private monthsLeft = 0;
  private burst = { monthsLeft: 0, peak: 0 };
  private pace: number;
  private readonly lastYear: number[];

  constructor(private readonly dice: Dice) {
    this.pace = USUAL_INFLATION + 0.006 * dice.normal();
    this.lastYear = Array<number>(12).fill(this.pace / 12);
    this.shortRate = Math.round(this.wantedRate / QUARTER_POINT) * QUARTER_POINT;
  }

  /** Over the last twelve months. */
  get inflation(): number {
    return Math.expm1(sumOf(this.lastYear, (month) => month));
  }

  /** Where the central bank is heading: up by more than inflation rises, and down when growth fails. */
  get wantedRate(): number {
    const slack = 0.6 * Math.min(0, this.growth - 0.02);
    const real = 0.3 * (this.inflation - USUAL_INFLATION) + 0.01 + slack;
    return Math.max(0, this.inflation + real);
  }

  /** `fall` is how far the market is below its highest close of the last year. */
  nextMonth(fall: number): void {
    this.turn(fall);
    const trend = this.recession ? GROWTH.recession : GROWTH.expansion - 0.08 * fall;
    this.growth += 0.65 * (trend - this.growth) + 0.003 * this.dice.normal();
    this.growth = this.recession ? Math.min(this.growth, -0.001) : this.growth;
    this.movePrices();
    const gap = this.wantedRate - this.shortRate;
    if (Math.abs(gap) < 2 * QUARTER_POINT) return;
    const points = clamp(Math.round(Math.abs(gap) / 3 / QUARTER_POINT), 1, 3);
    this.shortRate = Math.max(0, this.shortRate + Math.sign(gap) * points * QUARTER_POINT);
  }

  private turn(fall: number): void {
    if (this.monthsLeft-- > 0) return;
    if (this.recession) {
      this.recession = false;
      this.monthsLeft = MONTHS_BETWEEN_RECESSIONS;
    } else if (happens(this.dice, fall > ONSET.fall ? ONSET.afterFall : ONSET.calm)) {
      this.recession = true;
      this.monthsLeft = this.dice.whole(...RECESSION_MONTHS);
    }
  }

  private movePrices(): void {
    const { dice } = this;
    const risk = this.burst.monthsLeft-- <= 0 ? 1 / 12 / BURST.yearsBetween : 0;
    const bursts = happens(dice, risk);
    if (bursts)
      this.burst = { monthsLeft: dice.whole(...BURST.months), peak: dice.between(...BURST.peak) };
    const noise = 0.004 * dice.normal();
    this.inflationSurprise = noise + (Number(bursts) - risk) * BURST.surprise;
    const level = this.burst.monthsLeft > 0 ? this.burst.peak : USUAL_INFLATION;
    this.pace += 0.13 * (level - (this.recession ? 0.015 : 0) - this.pace) + noise;
    this.lastYear.shift();
    this.lastYear.push(this.pace / 12);
    this.priceLevel *= Math.exp(this.pace / 12);
  }
}
