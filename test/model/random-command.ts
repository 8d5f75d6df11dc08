import type { Account } from "./account";
import { buys, opens, sideOf, type TradeType } from "./books";
import type { Command } from "./command";
import type { Dice } from "./dice";
import { exact, lesser, type Fraction } from "./fraction";
import { securityFor } from "./options";
import { KINDS, type Changes, type Order, type Ticket } from "./order";
import {
  cashPlaces,
  contractOf,
  hasEnded,
  lastPrice,
  quoted,
  scaleOf,
  sessionOf,
  sharePlaces,
} from "./world";

/** Mostly a type that suits the position, so that most orders are accepted. */
function randomType(dice: Dice, { books, world }: Account, ticker: string): TradeType {
  const side = books.held(ticker).sign;
  if (dice.chance(0.1)) return dice.pick(["BUY", "SELL", "SHORT", "COVER"] as const);
  if (side === 0) return world.rules.allowShort && dice.chance(0.5) ? "SHORT" : "BUY";
  if (dice.chance(0.5)) return side > 0 ? "BUY" : "SHORT";
  return side > 0 ? "SELL" : "COVER";
}

function randomQuantity(dice: Dice, account: Account, ticker: string, type: TradeType): Fraction {
  const { world, day } = account;
  const shareCost = lastPrice(world, ticker, day).times(scaleOf(world, ticker, day));
  const affordable = account
    .buyingPower()
    .over(shareCost)
    .times(type === "SHORT" && !world.rules.allowMargin ? 2 : 1);
  const most = opens(type) ? affordable : account.freeShares(ticker, type);
  // Only a player who borrows nearly all that they may is ever called.
  const stakes = world.rules.allowMargin
    ? [0.05, 0.5, 0.95, 0.95, 1]
    : [0.001, 0.05, 0.1, 0.2, 0.3, 0.5, 0.95, 1];
  const parts = opens(type) ? stakes : [0.01, 0.3, 0.5, 1, 1.1];
  const places = dice.chance(0.03) ? 6 : sharePlaces(world, ticker);
  const quantity = most.times(dice.pick(parts)).round(places, "down");
  return quantity.above(0) ? quantity : exact(1);
}

function scaled(price: Fraction, factor: number): Fraction {
  return price.times(exact(factor.toFixed(4))).round(4, "up");
}

/** At times exactly a price of today's or tomorrow's bar, where < and ≤ part ways. */
function randomLevel(dice: Dice, { world, day }: Account, ticker: string): Fraction {
  const price = lastPrice(world, ticker, day);
  const { bar } = sessionOf(world, ticker, day + 1);
  if (bar && dice.chance(0.35)) {
    const level = dice.pick([price, bar.open, bar.high, bar.low]);
    const side = contractOf(world, ticker) && quoted(world, ticker, level, dice.chance(0.5));
    return side?.sign ? side : level;
  }
  return scaled(price, dice.between(0.9, 1.1));
}

/** About what these shares cost, or at times all the cash that there is. */
function randomAmount(dice: Dice, account: Account, { ticker, quantity }: Ticket): Fraction {
  const { world, day } = account;
  const worth = quantity.times(lastPrice(world, ticker, day)).times(scaleOf(world, ticker, day));
  const amount = dice.chance(0.1) ? account.buyingPower() : scaled(worth, dice.between(0.8, 1.2));
  return amount.above(1) ? amount.round(cashPlaces(world), "down") : exact(1);
}

function atTimesByAmount(dice: Dice, account: Account, ticket: Ticket): Ticket {
  if (!dice.chance(0.2)) return ticket;
  return { ...ticket, quantity: undefined, amount: randomAmount(dice, account, ticket) };
}

/** Some terms of the order's kind, each other than it is. */
function randomChanges(dice: Dice, account: Account, order: Order): Changes {
  const { ticker, kind, origin } = order;
  const size = scaled(order.quantity.plus(1), dice.between(0.3, 1.3));
  const quantity = size.round(sharePlaces(account.world, ticker), "up");
  const drawn: Changes = {
    ...(origin === "PLAYER" && dice.chance(0.25)
      ? { amount: randomAmount(dice, account, { ...order, quantity }) }
      : { quantity }),
    limitPrice: order.limitPrice && randomLevel(dice, account, ticker),
    stopPrice: kind.startsWith("STOP") ? randomLevel(dice, account, ticker) : undefined,
    trailPercent: order.trailPercent && exact(dice.between(1, 15).toFixed(2)),
  };
  const isNew = ([term, value]): boolean => value && String(value) !== String(order[term]);
  return Object.fromEntries(
    Object.entries(drawn).filter((entry) => isNew(entry) && dice.chance(0.7)),
  );
}

/** About as many contracts as the shares, the cash or the position allow. */
function randomContracts(dice: Dice, account: Account, ticker: string, type: TradeType): Fraction {
  const { world, day } = account;
  if (!opens(type)) return dice.pick([account.books.held(ticker).abs(), exact(1)]);
  const { underlying, type: right } = contractOf(world, ticker);
  const each =
    type === "BUY"
      ? lastPrice(world, ticker, day)
          .times(scaleOf(world, ticker, day))
          .times(3)
      : securityFor(account, ticker, exact(1));
  const most =
    type === "SHORT" && right === "CALL"
      ? account.freeShares(underlying, "SELL").over(100)
      : account.fundsFor(ticker, "close").over(each);
  return most.times(dice.pick([0.1, 0.5, 0.5, 1, 1, 3])).round(dice.chance(0.03) ? 1 : 0, "down");
}

function randomOptionTicket(
  dice: Dice,
  account: Account,
  ticker: string,
  wanted: Ticket["kind"],
): Ticket {
  const side = account.books.held(ticker).sign || dice.pick([1, -1, -1]);
  const closes = dice.chance(account.books.held(ticker).sign ? 0.5 : 0.03);
  const [opening, closing] = side > 0 ? (["BUY", "SELL"] as const) : (["SHORT", "COVER"] as const);
  const type = closes ? closing : opening;
  const drawn = randomContracts(dice, account, ticker, type);
  const quantity = drawn.above(0) ? lesser(drawn, exact(500)) : exact(1);
  const ticket: Ticket = { type, ticker, quantity, kind: "MARKET", timeInForce: "GTC" };
  if (wanted === "MARKET") return ticket;
  const level = randomLevel(dice, account, ticker);
  if (dice.chance(0.03)) return { ...ticket, kind: "STOP", stopPrice: level };
  return { ...ticket, kind: "LIMIT", limitPrice: level };
}

export function randomTicket(dice: Dice, account: Account, kind: Ticket["kind"]): Ticket {
  const { world, day } = account;
  const listed = Object.keys(world.series).filter(
    (name) => !hasEnded(world, name, day) || dice.chance(0.15),
  );
  const contracts = listed.filter((name) => contractOf(world, name));
  if (contracts.length > 0 && dice.chance(0.6))
    return randomOptionTicket(dice, account, dice.pick(contracts), kind);
  const ticker = dice.pick(listed.filter((name) => !contractOf(world, name)));
  const type = randomType(dice, account, ticker);
  const quantity = randomQuantity(dice, account, ticker, type);
  const ticket: Ticket = { type, ticker, quantity, kind, timeInForce: "GTC" };
  if (kind === "LIMIT") ticket.limitPrice = randomLevel(dice, account, ticker);
  if (kind === "STOP" || kind === "STOP_LIMIT") {
    ticket.stopPrice = randomLevel(dice, account, ticker);
  }
  if (kind === "STOP_LIMIT") {
    const room = dice.pick([-0.02, 0, 0.01, 0.05]);
    ticket.limitPrice = scaled(ticket.stopPrice, buys(type) ? 1 + room : 1 - room);
  }
  if (kind === "TRAILING_STOP") ticket.trailPercent = exact(dice.between(1, 15).toFixed(2));
  return ticket;
}

export function withRandomExits(dice: Dice, { world, day }: Account, ticket: Ticket): Ticket {
  if (!opens(ticket.type) || dice.chance(world.rules.allowOptions ? 0.9 : 0.5)) return ticket;
  const entry = ticket.limitPrice ?? ticket.stopPrice ?? lastPrice(world, ticket.ticker, day);
  const exit = (direction: number): Fraction | undefined => {
    const distance = dice.pick([0, 0.01, 0.02, 0.02, 0.04, 0.04, 0.1, 0.2, 0.4]);
    return dice.chance(0.85) ? scaled(entry, 1 + direction * distance) : undefined;
  };
  return { ...ticket, takeProfit: exit(sideOf(ticket.type)), stopLoss: exit(-sideOf(ticket.type)) };
}

/** `name` is for the order, if the command places one. */
export function randomCommand(dice: Dice, account: Account, name: string): Command {
  const { orders, trades } = account;
  if (dice.chance(0.22)) return { action: "advance", days: dice.pick([1, 1, 1, 2, 3, 8]) };
  // The model does not live a history with options again.
  if (trades.length > 0 && !account.world.rules.allowOptions && dice.chance(0.12)) {
    return { action: "delete", name: dice.pick(trades.slice(dice.pick([0, -4]))).name };
  }
  const cancellable = dice.chance(0.15) ? orders : account.openOrders();
  if (cancellable.length > 0 && dice.chance(0.12)) {
    return { action: "cancel", name: dice.pick(cancellable).name };
  }
  if (cancellable.length > 0 && dice.chance(0.15)) {
    const order = dice.pick(cancellable);
    const changes = randomChanges(dice, account, order);
    if (Object.keys(changes).length > 0) return { action: "amend", name: order.name, changes };
  }
  if (dice.chance(0.3)) {
    const ticket = atTimesByAmount(dice, account, randomTicket(dice, account, "MARKET"));
    return { action: "trade", name, ticket };
  }
  const ticket = withRandomExits(dice, account, randomTicket(dice, account, dice.pick(KINDS)));
  if (dice.chance(0.25)) ticket.timeInForce = "DAY";
  return { action: "order", name, ticket: atTimesByAmount(dice, account, ticket) };
}
