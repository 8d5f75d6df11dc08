import { expect, test } from "vitest";
import { dividend, scenario, split } from "@/test/scenario";
import { historyOf } from "../ledger/history";
import { undoTrade } from "./undo-trade";

function undo(play, { fill }) {
  const past = { history: historyOf(play.book.unsaved.postings), actions: play.reported };
  return undoTrade(play.book, play.market, past, fill.transactionId).map(
    ({ detail }) => detail.transactionId,
  );
}

test("undoing a buy changes the cost and the profit of a later sale", () => {
  const play = scenario();
  const cheap = play.trade("BUY", 10);
  play.day(200);
  play.trade("BUY", 10);
  play.day(300);
  play.trade("SELL", 5);
  expect(undo(play, cheap)).toEqual([]);
  expect([play.cash(), play.shares(), play.cost()]).toEqual(["99500.00", "5", "1000.00"]);
  expect(play.book.realizedProfit.toFixed(2)).toBe("500.00");
});

test("undoing a sale brings the split and the dividend that its shares would have had", () => {
  const play = scenario();
  play.trade("BUY", 10);
  const sale = play.trade("SELL", 10);
  play.day(50, split(2, 1));
  play.day(49, dividend("1"));
  undo(play, sale);
  expect([play.cash(), play.shares(), play.cost()]).toEqual(["99020.00", "20", "1000.00"]);
});

test("a second undo sees the first one's corrections as the truth", () => {
  const play = scenario();
  const buys = [play.trade("BUY", 3), play.trade("BUY", 4)];
  play.day(200, split(1, 2));
  play.day(199, dividend("1"));
  undo(play, buys[0]);
  expect([play.cash(), play.shares(), play.cost()]).toEqual(["99602.00", "2", "400.00"]);
  undo(play, buys[1]);
  expect([play.cash(), play.book.positions.size, play.book.realizedProfit.toFixed(2)]).toEqual([
    "100000.00",
    0,
    "0.00",
  ]);
});

test("a sale of the shares, or a buy with the proceeds, is in the way and nothing changes", () => {
  const play = scenario({ cash: 1000 });
  const [buy, sale, rebuy] = [play.trade("BUY", 10), play.trade("SELL", 10), play.trade("BUY", 10)];
  expect(undo(play, buy)).toEqual([sale.fill.transactionId]);
  expect(undo(play, sale)).toEqual([rebuy.fill.transactionId]);
  expect(play.book.unsaved.postings).toHaveLength(4);
});

test("an open sell whose shares are gone is cancelled, the newest first", () => {
  const play = scenario();
  play.trade("BUY", 5);
  const second = play.trade("BUY", 5);
  play.place({ type: "SELL", kind: "LIMIT", quantity: 5, limitPrice: 200 });
  play.place({ type: "SELL", kind: "LIMIT", quantity: 5, limitPrice: 300 });
  undo(play, second);
  expect(play.fates().slice(2)).toEqual(["OPEN", "POSITION_CLOSED"]);
});
