import { median, type Series } from "./nights";
import { dividedBy, sizeOf } from "./series-day";
import { offYield, powerAsRatio } from "./slip-factors";
import { setOn, type Suspicion } from "./suspicion";

/** As shares of the price. A smaller dividend's fall can be lost in an ordinary day's move. */
const LARGE = 0.1;
/** Enough where the series has larger ones in doubt, or where its others are far smaller. */
const NOTABLE = 0.04;
const FAR_SMALLER = 20;
/** The price must fall by this much of a dividend. Sound ones show about half, or more. */
const LEAST_FALL = 1 / 3;

interface Payout {
  at: number;
  /** Of the close before it. */
  share: number;
  isBorneOut: boolean;
  price: string | undefined;
}

function payoutsOf({ days, points }: Series): Payout[] {
  const payouts: Payout[] = [];
  let [next, due] = [0, 0];
  days.forEach(({ bar, dividend, split, dividendCurrency }, at) => {
    const [before, after] = [points[next - 1], points[next]];
    if (split) due += sizeOf(split);
    if (dividend && before && !dividendCurrency) {
      const close = before.close * Math.exp(-due);
      const share = Number(dividend) / close;
      // Not the low, which a wild day reaches without any dividend.
      const fall = 1 - Math.min(after?.open ?? close, after?.close ?? close) / close;
      const isBorneOut = share < 1 && fall >= share * LEAST_FALL;
      payouts.push({ at, share, isBorneOut, price: days[before.at]?.bar?.close });
    }
    if (bar) [next, due] = [next + 1, 0];
  });
  return payouts;
}

function inOtherCurrency({ days }: Series): Suspicion[] {
  return days.flatMap(({ dividend, dividendCurrency: currency }, at): Suspicion[] => {
    if (!dividend || !currency) return [];
    const found = { from: at, to: at, facts: { written: dividend, currency }, isSure: false };
    return [
      {
        kind: "DIVIDEND_CURRENCY",
        ...found,
        repair: null,
        leaveOut: setOn(at, { dividend: null }),
      },
    ];
  });
}

/** A payout takes its amount off the price. None is repaired unasked, as only the company knows it. */
export function findDoubtfulDividends(series: Series): Suspicion[] {
  const payouts = payoutsOf(series);
  const usual = median(payouts.map(({ share }) => share)) ?? 0;
  const unproven = payouts.filter(({ isBorneOut }) => !isBorneOut);
  // A hair over, so that exactly a tenth is not decided by a float's last digit.
  const isLarge = ({ share }: Payout): boolean => share > LARGE + 1e-9;
  const least = unproven.some(isLarge) ? NOTABLE : Math.max(NOTABLE, usual * FAR_SMALLER);
  const doubted = unproven.filter((payout) => isLarge(payout) || payout.share > least);
  const sound = median(payouts.filter(({ share }) => share <= NOTABLE).map(({ share }) => share));
  const withoutFall = doubted.map(({ at, share, price }): Suspicion => {
    const written = series.days[at]?.dividend ?? "0";
    const ratio = powerAsRatio(
      offYield(share / 1_000, sound) < offYield(share / 100, sound) ? 3 : 2,
    );
    return {
      kind: "DIVIDEND_WITHOUT_FALL",
      from: at,
      to: at,
      facts: { written, repaired: dividedBy(written, ratio), price },
      isSure: false,
      repair: {
        from: at,
        to: at,
        change: (entry) => ({
          ...entry,
          dividend: entry.dividend && dividedBy(entry.dividend, ratio),
        }),
      },
      leaveOut: setOn(at, { dividend: null }),
    };
  });
  return [...withoutFall, ...inOtherCurrency(series)];
}
