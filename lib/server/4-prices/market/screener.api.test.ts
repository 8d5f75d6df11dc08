import { expect, test } from "vitest";
import { succeeded, visitor } from "@/test/player";
import { hostGame } from "@/test/replay";

const idsOf = async (client, query) =>
  succeeded(await client.get(`/products/stocks?${query}`)).content.map(({ id }) => id);
const stock = (ticker, currency, first, second) => ({
  ticker,
  currency,
  rows: [`2020-01-01,${first}`, `2020-01-02,${second}`, `2020-01-03,${second}`],
});

test("search knows common names, former names and other spellings", async () => {
  expect(await idsOf(visitor(), "q=google")).toEqual(["GOOGL"]);
  expect(await idsOf(visitor(), "q=facebook")).toEqual(["META"]);
  expect(await idsOf(visitor(), "q=brk.b")).toEqual(["BRK-B"]);
});

test("a replay's search knows them too, and a blind one's does not", async () => {
  const sources = ["GOOGL", "FB", "BRK-B"].map((ticker) => stock(ticker, "USD", 100, 101));
  const searchIn = ({ client, game }) =>
    Promise.all(
      ["google", "facebook", "brk.b"].map((typed) => idsOf(client, `game=${game.id}&q=${typed}`)),
    );
  expect(await searchIn(await hostGame(sources))).toEqual([["GOOGL"], ["FB"], ["BRK-B"]]);
  expect(await searchIn(await hostGame(sources, { blind: true }))).toEqual([[], [], []]);
});

test("prices are sorted by their worth, and those without a rate come last", async () => {
  const { client, game, clock } = await hostGame([
    stock("CHEAP", "USD", 9, 10),
    stock("DEAR", "USD", 97, 100),
    // $70, up $2.
    stock("WON", "KRW", 68_000, 70_000),
    // $8, up $0.20.
    stock("PENCE", "GBX", 390, 400),
    stock("YEN", "JPY", 49, 50),
    { rates: ["Date,USD,GBP,KRW", "2020-01-01,1.2,0.6,1200"] },
  ]);
  await clock({ advance: 1 });
  const sorted = async (sort) => (await idsOf(client, `game=${game.id}&sort=${sort}`)).join(" ");
  expect(await sorted("dailyLatestValue,desc")).toBe("DEAR WON CHEAP PENCE YEN");
  expect(await sorted("dailyLatestValue,asc")).toBe("PENCE CHEAP WON DEAR YEN");
  expect(await sorted("dailyLatestChange,desc")).toBe("DEAR WON CHEAP PENCE YEN");
});
