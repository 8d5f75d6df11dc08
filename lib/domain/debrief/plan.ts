import type { Posting } from "../ledger/ledger";
import { causeOf } from "../ledger/posting-kind";
import { opensPosition } from "../orders/order";
import { worthAt, type Moment, type ShareSeries } from "./share-series";

export interface TradeMove extends Moment {
  kind: "BUY" | "SHORT" | "REDUCE";
  /** Which of the player's instruments, numbered as they were first traded. */
  holding: number;
  /** A buy's share of the cash (with margin, of the equity), a short's of the equity, or a sale's or cover's of the position. */
  share: number;
  /** The price that the player got over the bar's: the spread, or a limit reached within the bar. */
  slip: number;
}

/** Cash that a host added or removed, as a share of the equity. */
interface DepositMove extends Moment {
  kind: "DEPOSIT";
  share: number;
}

/** What a bond or an option did to the player's cash and holdings. Every follower gets the same. */
export interface UncopiedMove extends Moment {
  kind: "UNCOPIED";
  cash: number;
  worth: number;
}

/** All that a player did, apart from choosing the instruments. */
export interface Plan {
  startingCash: number;
  /** Where that cash starts to earn. */
  firstColumn: number;
  moves: (TradeMove | DepositMove | UncopiedMove)[];
  /** What they chose, by `holding`. */
  chosen: ShareSeries[];
  end: Moment;
}

export interface PlanSource {
  /** From the opening deposit on. */
  history: readonly Posting[];
  timesMs: readonly number[];
  seriesByTicker: ReadonlyMap<string, ShareSeries>;
  /** The transactions that filled at a bar's open. */
  filledAtOpen: ReadonlySet<string | undefined>;
  allowMargin: boolean;
  /** The transactions that were forced. With margin they are no moves: each follower meets its own calls. */
  forced: ReadonlySet<string | undefined>;
  /** What has no stand-in, and is held at cost until the end. `worth` is that of all of it then. */
  uncopied?: { tickers: ReadonlySet<string | null>; worth: number };
}

function priceAt(series: ShareSeries | undefined, moment: Moment): number {
  return series ? worthAt(series, moment) / (series.shares[moment.column] ?? 1) : 0;
}

/** Null if a trade has no price to be set against. It pauses after each posting. */
export function* planOf(source: PlanSource): Generator<void, Plan | null> {
  const { history, timesMs, seriesByTicker, filledAtOpen, allowMargin, forced, uncopied } = source;
  const [opening, ...later] = history;
  const end: Moment = { column: timesMs.length - 1, side: "close" };
  const firstColumn = Math.max(
    timesMs.findLastIndex((timeMs) => timeMs <= (opening?.timeMs ?? 0)),
    0,
  );
  const plan: Plan = {
    startingCash: Number(opening?.cash),
    firstColumn,
    moves: [],
    chosen: [],
    end,
  };
  const held = new Map<string, number>();
  let cash = plan.startingCash;
  let uncopiedCost = 0;
  let column = 0;
  const equityAt = (moment: Moment): number =>
    [...held].reduce(
      (total, [ticker, quantity]) => total + quantity * priceAt(seriesByTicker.get(ticker), moment),
      cash + uncopiedCost,
    );

  function moveOf({ ticker, detail, ...posting }: Posting, moment: Moment): TradeMove | null {
    const series = seriesByTicker.get(ticker ?? "");
    if (!ticker || !detail.type || !series || worthAt(series, moment) === 0) return null;
    if (!plan.chosen.includes(series)) plan.chosen.push(series);
    const price = Number(detail.price) * Number(detail.fxRate);
    const quantity = Number(posting.quantity);
    const holding = plan.chosen.indexOf(series);
    const trade = { ...moment, holding, slip: price / priceAt(series, moment) };
    if (!opensPosition(detail.type))
      return { ...trade, kind: "REDUCE", share: -quantity / (held.get(ticker) ?? -quantity) };
    return quantity > 0
      ? {
          ...trade,
          kind: "BUY",
          share: -Number(posting.cash) / (allowMargin ? equityAt(moment) : cash),
        }
      : { ...trade, kind: "SHORT", share: (-quantity * price) / equityAt(moment) };
  }

  for (const posting of later) {
    const { ticker, timeMs, detail } = posting;
    const cause = causeOf(posting);
    // The end of the trade's bar, not its start: a move that the player had seen must earn nothing.
    while (column < end.column && (timesMs[column] ?? Infinity) < timeMs) column++;
    const atOpen = timesMs[column] === timeMs && filledAtOpen.has(detail.transactionId);
    const moment: Moment = { column, side: atOpen ? "open" : "close" };
    const isUncopied = uncopied?.tickers.has(ticker) ?? false;
    if (isUncopied) {
      const worth = Number(posting.cost);
      plan.moves.push({ ...moment, kind: "UNCOPIED", cash: Number(posting.cash), worth });
      uncopiedCost += worth;
    } else if (cause === "TRADE") {
      const move = moveOf(posting, moment);
      if (!move) return null;
      const isOwnCall = allowMargin && forced.has(detail.transactionId) && !detail.callPayment;
      if (!isOwnCall) plan.moves.push(move);
    } else if (cause === "TRANSFER") {
      const equity = equityAt(moment);
      if (equity > 0)
        plan.moves.push({ ...moment, kind: "DEPOSIT", share: Number(posting.cash) / equity });
    } else {
      cause satisfies "HOLDINGS";
    }
    cash += Number(posting.cash);
    if (ticker && !isUncopied) held.set(ticker, (held.get(ticker) ?? 0) + Number(posting.quantity));
    yield;
  }
  if (uncopied)
    plan.moves.push({ ...end, kind: "UNCOPIED", cash: 0, worth: uncopied.worth - uncopiedCost });
  return plan;
}
