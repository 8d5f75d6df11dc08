import { expect, test } from "vitest";
import { admin, newUsername, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

test("trades of several games are sorted within their currency", async () => {
  const ticker = newUsername()
    .replace(/[^a-z0-9]/gi, "")
    .slice(0, 20)
    .toUpperCase();
  for (const [currency, price] of [
    ["USD", 100],
    ["JPY", 200],
    ["USD", 300],
  ] as const) {
    const source = { ...stockX(price, price), ticker, currency };
    const { trade } = await hostGame([source], { currency, execution: "IMMEDIATE" });
    succeeded(await trade("BUY", 1, ticker));
  }
  const boss = await admin();
  for (const sort of ["price,desc", "amount,asc"]) {
    const path = `/actions/transactions?user=*&ticker=${ticker}&sort=${sort}`;
    const { content } = succeeded(await boss.get(path));
    expect(content.map((row) => `${row.price} ${row.currency}`)).toEqual([
      "200 JPY",
      "300 USD",
      "100 USD",
    ]);
  }
});
