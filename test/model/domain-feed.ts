// A model's world in the shapes that a feed gives to the domain.
import {
  contractOf,
  endDayOf,
  endPrice,
  largePayout,
  lastPrice,
  quotedBar,
  sessionOf,
  type World,
} from "./world";

const textsOf = (bar) => JSON.parse(JSON.stringify(bar));

function endOf(world: World, ticker: string, day: number) {
  const { isBond, contract } = world.series[ticker];
  const underlyingPrice = contract && String(lastPrice(world, contract.underlying, day));
  return {
    kind: "SERIES_END",
    lastPrice: String(endPrice(world, ticker)),
    ...(isBond && { reason: "MATURITY" }),
    ...(contract && { reason: "EXPIRY", underlyingPrice }),
  };
}

export function actionsOf(world: World, ticker: string, day: number, timeMs: number) {
  const { split, dividend } = sessionOf(world, ticker, day);
  const before = () => String(lastPrice(world, ticker, day - 1));
  const large = largePayout(world, ticker, day) && true;
  const ratio = split && { newShares: Number(split.top), oldShares: Number(split.bottom) };
  return [
    split && { kind: "SPLIT", ...ratio, previousClose: before() },
    dividend && {
      kind: "DIVIDEND",
      perShare: String(dividend),
      large,
      coupon: world.series[ticker].isBond,
    },
    day === endDayOf(world, ticker) && endOf(world, ticker, day),
  ].flatMap((action) => (action ? { ...action, ticker, timeMs } : []));
}

export function pricesOf(world: World, ticker: string, day: number) {
  const { bar } = sessionOf(world, ticker, day);
  const last = textsOf(bar);
  if (!contractOf(world, ticker)) return { bid: last, ask: last };
  const side = (isAsk: boolean) => textsOf(quotedBar(world, ticker, bar, isAsk));
  return { bid: side(false), ask: side(true), last };
}
