import type { StockResource } from "@/lib/contract/market";
import type { PositionResource } from "@/lib/contract/portfolios";
import {
  anyOf,
  changeOf,
  close,
  gainOf,
  type Move,
  percent,
  priceOf,
  type Situation,
  stake,
} from "./moves";

export interface Strategy {
  id: string;
  label: string;
  /** For its profile. */
  rule: string;
  /** What it writes under another player's trade. */
  comments: { onBuy: string; onSale: string };
  decide: (now: Situation) => Move | undefined;
}

function heldWith(now: Situation, fits: (gain: number) => boolean): PositionResource | undefined {
  return now.portfolio.positions.find((held) => fits(gainOf(held)));
}

function positionIn({ portfolio }: Situation, id: string | null): PositionResource | undefined {
  return portfolio.positions.find(({ ticker }) => ticker === id);
}

function notHeld({ stocks, portfolio }: Situation): StockResource[] {
  return stocks.filter(({ id }) => !portfolio.positions.some(({ ticker }) => ticker === id));
}

const fallers = (now: Situation): StockResource[] =>
  now.stocks.filter((stock) => changeOf(stock) < 0);
const risers = (now: Situation): StockResource[] =>
  notHeld(now).filter((stock) => changeOf(stock) > 0);

const MAX_DEBT_PERCENT = 100;
const DEAR_PRICE_EARNINGS = 22;

const ratioOf = (stock: StockResource): number => Number(stock.priceEarnings ?? Infinity);

/** Why a reader of its reports would no longer hold it, if there is a reason. */
function flawOf(stock: StockResource): string | undefined {
  const debt = Number(stock.debtToRevenuePercent);
  if (stock.priceEarnings === null) return "Its last four reports add up to a loss.";
  if (debt > MAX_DEBT_PERCENT) return `Its debt has grown to ${percent(debt)} of a year's revenue.`;
  if (Number(stock.outlookPercent) < 0)
    return `It now expects its revenue to shrink by ${percent(Number(stock.outlookPercent))}.`;
  if (ratioOf(stock) > DEAR_PRICE_EARNINGS)
    return `At ${ratioOf(stock).toFixed(1)} times its earnings it is no longer cheap.`;
  return undefined;
}

function readReports(now: Situation): Move | undefined {
  for (const stock of now.stocks) {
    const flaw = flawOf(stock);
    const sale = flaw && close(positionIn(now, stock.id), () => flaw);
    if (sale) return sale;
  }
  const [cheapest] = notHeld(now)
    .filter((stock) => !flawOf(stock))
    .sort((a, b) => ratioOf(a) - ratioOf(b));
  return stake(now, 0.16, cheapest, (stock) => ({
    note: `It costs only ${ratioOf(stock).toFixed(1)} times its earnings, expects to grow by ${percent(Number(stock.outlookPercent))}, and its debt is ${percent(Number(stock.debtToRevenuePercent))} of a year's revenue.`,
  }));
}

function followTips(now: Situation): Move | undefined {
  const latest = now.tips.filter((tip) => tip === now.tips.find((of) => of.ticker === tip.ticker));
  for (const { ticker, kind, headline } of latest) {
    const note = `I read it in the news: "${headline}"`;
    const tipped = notHeld(now).find(({ id }) => id === ticker);
    const move =
      kind === "TIP_SELL"
        ? close(positionIn(now, ticker), () => note)
        : (stake(now, 0.24, tipped, () => ({ note })) ??
          (tipped &&
            close(
              now.portfolio.positions.find(
                (held) => !latest.some((tip) => tip.ticker === held.ticker),
              ),
              () => `Nobody talks about it any more, and I need the cash for ${tipped.name}.`,
            )));
    if (move) return move;
  }
  return undefined;
}

export const STRATEGIES: readonly Strategy[] = [
  {
    id: "index",
    label: "holds the index",
    rule: "Buys the index fund on the first day, and waits.",
    comments: {
      onBuy: "I own a little of that too, through the fund.",
      onSale: "That is another fee paid. I am just waiting.",
    },
    decide: (now) =>
      stake(now, 0.99, now.indexFund, () => ({
        note: "I cannot tell which company will win, so I buy them all.",
      })),
  },
  {
    id: "reports",
    label: "reads the reports",
    rule: "Buys what is cheap for its earnings, unless it shrinks or owes too much.",
    comments: {
      onBuy: "What does it earn, and what does it owe?",
      onSale: "Did its figures change, or only its price?",
    },
    decide: readReports,
  },
  {
    id: "tips",
    label: "follows tips",
    rule: "Buys and sells whatever the pundits say.",
    comments: {
      onBuy: "Who tipped that one? I must have missed it.",
      onSale: "But no expert said to sell!",
    },
    decide: followTips,
  },
  {
    id: "dips",
    label: "buys the dips",
    rule: "Buys the day's worst stock, and sells it at a gain of 6%.",
    comments: {
      onBuy: "I would have waited for a bad day.",
      onSale: "If it falls any further, I will buy it.",
    },
    decide: (now) =>
      close(
        heldWith(now, (gain) => gain > 6),
        (held) => `Up ${percent(gainOf(held))}: the dip is over.`,
      ) ??
      stake(now, 0.15, fallers(now)[0], (stock) => ({
        note: `Down ${percent(changeOf(stock))} today, which looks overdone.`,
      })),
  },
  {
    id: "winners",
    label: "chases winners",
    rule: "Buys the day's best stock, and drops what stands at a loss.",
    comments: {
      onBuy: "Is it going up? Then I want it too.",
      onSale: "Why sell? It might be tomorrow's winner.",
    },
    decide: (now) =>
      stake(now, 0.19, risers(now).at(-1), (stock) => ({
        note: `Up ${percent(changeOf(stock))} today, and I do not want to miss the rest.`,
      })) ??
      close(
        heldWith(now, (gain) => gain < 0),
        (held) => `Down ${percent(gainOf(held))}, so it is no winner.`,
      ),
  },
  {
    id: "tech",
    label: "only buys tech",
    rule: "Puts everything into technology, and never sells.",
    comments: {
      onBuy: "I only ask one thing: does it make robots?",
      onSale: "I never sell. The future takes time.",
    },
    decide: (now) =>
      stake(
        now,
        0.3,
        notHeld(now).find(({ industryId }) => industryId === "TECHNOLOGY"),
        ({ name }) => ({
          note: `${name} is the future.`,
        }),
      ),
  },
  {
    id: "random",
    label: "picks at random",
    rule: "Lets dice choose what to buy and what to sell.",
    comments: {
      onBuy: "Did you roll for that one as well?",
      onSale: "The debrief will tell whether that beat my dice.",
    },
    decide: (now) =>
      stake(now, 0.19, anyOf(now.dice, now.stocks), () => ({ note: "The dice chose it." })) ??
      close(anyOf(now.dice, now.portfolio.positions), () => "The dice said to sell."),
  },
  {
    id: "nervous",
    label: "panics easily",
    rule: "Buys when the market rises, and sells when it falls.",
    comments: {
      onBuy: "Are you sure? What if it falls?",
      onSale: "Do you know something? Should I sell too?",
    },
    decide: (now: Situation): Move | undefined => {
      const change = changeOf(now.indexFund);
      return change < 0
        ? close(
            now.portfolio.positions[0],
            () => `The market fell ${percent(change)} today. I want out.`,
          )
        : stake(now, 0.3, anyOf(now.dice, notHeld(now)), () => ({
            note: "The market did not fall today, so it feels safe again.",
          }));
    },
  },
  {
    id: "stops",
    label: "sets stop-losses",
    rule: "Buys with a stop-loss 8% below the price.",
    comments: {
      onBuy: "At what price would you admit that you were wrong?",
      onSale: "A stop-loss would have done that for you.",
    },
    decide: (now) =>
      stake(now, 0.16, anyOf(now.dice, notHeld(now)), (stock) => ({
        note: "Worth a try, with a stop-loss 8% below.",
        stopLoss: (priceOf(stock) * 0.92).toFixed(2),
      })),
  },
  {
    id: "shorts",
    label: "bets on a fall",
    rule: "Shorts the day's best stock, and covers after a move of 15%.",
    comments: {
      onBuy: "Brave. I think that all of this is a bubble.",
      onSale: "Good call. I would even short it.",
    },
    decide: (now) =>
      close(
        heldWith(now, (gain) => Math.abs(gain) > 15),
        (held) =>
          gainOf(held) > 0 ? "It fell, as I said it would." : "I was too early, and it hurts.",
      ) ??
      (now.portfolio.positions.length < 4
        ? stake(now, 0.12, risers(now).at(-1), (stock) => ({
            type: "SHORT",
            note: `Up ${percent(changeOf(stock))} in a day. That cannot last.`,
          }))
        : undefined),
  },
];
