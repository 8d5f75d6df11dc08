import { expect, test } from "vitest";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const BUY = { type: "BUY", ticker: "X" };
const faultsOf = ({ status, body }) => [status, ...body.fields.map(({ field }) => field)];

test("a trade and a preview take an amount in place of a quantity", async () => {
  const { client, portfolioId } = await hostGame([stockX(231, 240)], { commission: 5 });
  const post = (path, terms) => client.post(path, { ...BUY, portfolioId, ...terms });
  const sized = { quantity: "4", amount: "-929.00" };
  const stop = { kind: "STOP", stopPrice: 100, amount: 1000 };
  expect(succeeded(await post("/orders/previews", stop))).toMatchObject(sized);
  const trade = (terms) => post("/actions/transactions", terms);
  const made = succeeded(await trade({ amount: 1000 }));
  expect(made).toMatchObject(sized);
  expect(faultsOf(await post("/orders", { ...stop, quantity: 1 }))).toEqual([400, "amount"]);
  expect(faultsOf(await trade({}))).toEqual([400, "quantity"]);
  expect((await trade({ amount: 235 })).body.i18nKey).toBe("error.api.trade.amount.too.small");
  // As in release 0.1.0, an `amount` beside a quantity is a transaction's own, and is ignored.
  expect(succeeded(await trade({ amount: 5, quantity: 4 }))).toMatchObject(sized);
  expect(succeeded(await trade({ ...made, quoteId: null }))).toMatchObject(sized);
});

test("a waiting order keeps its amount, which can be amended, and is sized when it fills", async () => {
  const play = await hostGame([stockX(100, 250, 250)]);
  const { id } = succeeded(await play.order({ ...BUY, kind: "STOP", stopPrice: 110, amount: 500 }));
  expect(succeeded(await play.client.patch(`/orders/${id}`, { amount: 1100 }))).toMatchObject({
    quantity: "10",
    reservedCash: "1100.00",
  });
  await play.clock({ advance: 1 });
  expect(succeeded(await play.client.get(`/orders/${id}`))).toMatchObject({
    status: "FILLED",
    quantity: "4",
    amount: "1100.00",
  });
  expect((await play.portfolio()).cash).toBe("99000.00");
});

test("an amendment takes only its kind's terms, may fill the order, and comes too late after that", async () => {
  const play = await hostGame([stockX(100, 100)]);
  const terms = { ...BUY, kind: "LIMIT", limitPrice: 90, amount: 900, stopLoss: 80 };
  const path = `/orders/${succeeded(await play.order(terms)).id}`;
  const amend = (changes) => play.client.patch(path, changes);
  expect(faultsOf(await amend({ stopPrice: 95 }))).toEqual([400, "stopPrice"]);
  expect(faultsOf(await amend({ limitPrice: null }))).toEqual([400, "limitPrice"]);
  expect(faultsOf(await amend({ limitPrice: 70 }))).toEqual([400, "stopLoss"]);
  expect(faultsOf(await amend({ quantity: 1.5 }))).toEqual([400, "quantity"]);
  expect(faultsOf(await amend({ quantity: 2, amount: 200 }))).toEqual([400, "amount"]);
  // An old copy's estimate must not take the ceiling away.
  expect(succeeded(await amend({ quantity: 2, amount: 900 })).amount).toBe("900.00");
  succeeded(await amend({ quantity: 10, limitPrice: 70, stopLoss: null }));
  expect(succeeded(await play.client.get(path))).toMatchObject({
    amount: null,
    stopLoss: null,
    reservedCash: "700.00",
    reason: "Waiting for a price of $70.00 or lower.",
  });
  const filled = await amend({ limitPrice: 101 });
  expect([filled.status, filled.body.status]).toEqual([200, "FILLED"]);
  expect(await play.transactions()).toMatchObject([
    { id: filled.body.transactionId, amount: "-1000.00" },
  ]);
  expect((await amend({ quantity: 1 })).body.i18nKey).toBe("error.api.order.not.open");
});
