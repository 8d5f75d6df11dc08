import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { signUp, succeeded, visitor } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

const rowsOf = ({ bytes }, delimiter = ",") =>
  parse(bytes, { columns: true, bom: true, delimiter });

test("a list is CSV by its suffix or by Accept, and an empty one keeps its header", async () => {
  const expected = "id,name\r\nAFRICA_MIDDLE_EAST,";
  const bySuffix = await visitor().get("/markets.csv");
  expect(bySuffix.headers.get("content-type")).toBe("text/csv; charset=utf-8");
  expect(bySuffix.bytes.toString().startsWith(expected)).toBe(true);
  const accept = "application/json;q=0.5, text/csv";
  expect((await visitor().get("/markets", { accept })).bytes).toEqual(bySuffix.bytes);
  const empty = await (await signUp()).get("/orders.csv?fields=ticker,id");
  expect(empty.bytes.toString()).toBe("ticker,id\r\n");
});

test("text that starts like a formula stays text, and a negative number stays a number", async () => {
  const { client, portfolioId, game } = await hostGame([stockX("10.5", 11)]);
  const notes = ["=1+1", "+1", "-5", "@SUM(A1)", "＝1", 'Zoë said "no";=2,\nthen left'];
  for (const note of notes) {
    succeeded(
      await client.post("/actions/transactions", {
        type: "BUY",
        ticker: "X",
        quantity: 1,
        portfolioId,
        note,
      }),
    );
  }
  const path = `/actions/transactions?user=*&game=${game.id}&sort=lastUpdate,asc&size=1&download`;
  const file = await client.get(path);
  expect([...file.bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(file.headers.get("content-disposition")).toBe('attachment; filename="transactions.csv"');
  expect(rowsOf(file).map(({ note }) => note)).toEqual([
    "'=1+1",
    "'+1",
    "'-5",
    "'@SUM(A1)",
    "'＝1",
    notes[5],
  ]);
  expect(rowsOf(file)[0]).toMatchObject({ amount: "-10.50", "basis.ask": "10.5" });
  const german = rowsOf(await client.get(`${path}&delimiter=semicolon`), ";");
  expect(german[5]).toMatchObject({ amount: "-10,50", note: notes[5] });
  const holdings = await client.get(`/portfolios/${portfolioId}?download&table=positions`);
  expect(rowsOf(holdings)).toMatchObject([{ ticker: "X", quantity: "6", cost: "63.00" }]);
});

test("a download holds every row of a long list, once", async () => {
  const { client, portfolioId } = await hostGame([stockX(10, 11)]);
  await sql(
    `INSERT INTO "Order" (id, "portfolioId", type, kind, origin, ticker, quantity, "timeInForce",
       triggered, "reservedCash", status, "endReason", "placedAt")
     SELECT $1 || n, $1, 'BUY', 'MARKET', 'PLAYER', 'X', n, 'GTC', false, 0, 'CANCELLED',
       'CANCELLED_BY_PLAYER', now()
     FROM generate_series(1, 4100) n`,
    [portfolioId],
  );
  const rows = rowsOf(await client.get("/orders?download&sort=date,asc&fields=quantity"));
  expect(rows.map(({ quantity }) => Number(quantity))).toEqual(
    Array.from({ length: 4100 }, (_, n) => n + 1),
  );
});

test("a refusal of CSV is JSON", async () => {
  expect((await visitor().get("/orders.csv?download")).body.status).toBe(401);
  expect((await visitor().get("/markets.csv?table=x")).body.fields[0].field).toBe("table");
  expect((await visitor().get("/markets.csv?delimiter=x")).body.fields[0].field).toBe("delimiter");
  expect((await visitor().get("/markets.json?download")).body.status).toBe(406);
});
