import { expect, test } from "vitest";
import { scenario } from "@/test/scenario";
import { buyingPower } from "./reservations";

const power = (play) => buyingPower(play.book, play.market, play.now()).toFixed(2);

test("all the cash can be spent, and not a cent more", () => {
  expect(scenario({ cash: "1000" }).trade("BUY", 10).fill).toBeDefined();
  expect(scenario({ cash: "999.99" }).trade("BUY", 10).cause).toBe("FUNDS_INSUFFICIENT");
  expect(scenario({ cash: "1000", commission: "0.01" }).trade("BUY", 10).cause).toBe(
    "FUNDS_INSUFFICIENT",
  );
});

test("the game's rules are kept, and no rate is ever assumed", () => {
  expect(scenario({ allowShort: false }).trade("SHORT", 1).cause).toBe("SHORTING_OFF");
  expect(scenario().trade("BUY", "0.5").cause).toBe("WHOLE_SHARES_ONLY");
  expect(scenario({ allowFractions: true }).trade("BUY", "0.5").fill.amount.toString()).toBe("-50");
  expect(scenario({ rate: null }).trade("BUY", 1).cause).toBe("RATE_MISSING");
});

test("nobody is long and short in one instrument", () => {
  const [long, short] = [scenario(), scenario()];
  long.trade("BUY", 1);
  short.trade("SHORT", 1);
  expect([long.trade("SHORT", 1).cause, short.trade("BUY", 1).cause]).toEqual([
    "OPPOSITE_POSITION",
    "OPPOSITE_POSITION",
  ]);
  expect([long.trade("COVER", 1).cause, short.trade("SELL", 1).cause]).toEqual([
    "SHARES_INSUFFICIENT",
    "SHARES_INSUFFICIENT",
  ]);
});

test.each([
  ["its limit", { kind: "STOP_LIMIT", stopPrice: 110, limitPrice: 120 }, "1205"],
  ["else its stop", { kind: "STOP", stopPrice: 110 }, "1105"],
  ["else the ask", {}, "1005"],
  ["the ask if its stop is already passed", { kind: "STOP", stopPrice: "0.01" }, "1005"],
  ["and a short half of that", { type: "SHORT" }, "502.5"],
])("an open buy reserves cost and fee at %s", (_, terms, reserved) => {
  const play = scenario({ execution: "NEXT_PRICE", commission: 5 });
  expect(play.place({ quantity: 10, ...terms }).order.reservedCash.toString()).toBe(reserved);
  expect(power(play)).toBe((100_000 - Number(reserved)).toFixed(2));
});

test("reserved cash and shares cannot be spent again", () => {
  const play = scenario({ cash: 2000 });
  play.trade("BUY", 10);
  play.place({ kind: "LIMIT", quantity: 10, limitPrice: 95 });
  expect(play.trade("BUY", 1).cause).toBe("FUNDS_INSUFFICIENT");
  play.place({ type: "SELL", kind: "STOP", quantity: 7, stopPrice: 80 });
  expect(play.trade("SELL", 4).available.toString()).toBe("3");
  expect(play.trade("SELL", 3).fill).toBeDefined();
});

test("a bracket's two exits reserve their shares once", () => {
  const play = scenario();
  play.trade("BUY", 5);
  play.place({ quantity: 10, takeProfit: 110, stopLoss: 90 });
  expect(play.book.openOrders.size).toBe(2);
  expect(play.trade("SELL", 6).available.toString()).toBe("5");
});

test("a short needs half its size, and locks 150% of it", () => {
  expect(scenario({ cash: "499.99" }).trade("SHORT", 10).cause).toBe("FUNDS_INSUFFICIENT");
  const play = scenario({ cash: 500 });
  play.trade("SHORT", 10);
  expect([play.cash(), play.shares(), play.cost(), power(play)]).toEqual([
    "1500.00",
    "-10",
    "-1000.00",
    "0.00",
  ]);
});

test.each([
  [{ takeProfit: 100 }, "takeProfit above"],
  [{ stopLoss: 101 }, "stopLoss below"],
  [{ type: "SHORT", takeProfit: 110 }, "takeProfit below"],
  [{ type: "SHORT", stopLoss: 90 }, "stopLoss above"],
  [{ kind: "LIMIT", limitPrice: 90, stopLoss: 95 }, "stopLoss below"],
  [{ kind: "LIMIT", limitPrice: 200, stopLoss: 150 }, "stopLoss below"],
])("the exit in %j is on the wrong side", (terms, expected) => {
  const { exit, mustBe } = scenario().place(terms);
  expect(`${exit} ${mustBe}`).toBe(expected);
});

test("a limit that the current price meets fills at once, at that price", () => {
  expect(scenario().place({ kind: "LIMIT", limitPrice: 120 }).fill.price.toString()).toBe("100");
});

test("the 201st open order is refused, but a trade that fills at once is not", () => {
  const play = scenario();
  for (let count = 0; count < 200; count++) play.place({ kind: "LIMIT", limitPrice: 1 });
  expect(play.book.openOrders.size).toBe(200);
  expect(play.place({ kind: "LIMIT", limitPrice: 1 }).cause).toBe("TOO_MANY_ORDERS");
  expect(play.trade("BUY", 1).fill).toBeDefined();
});
