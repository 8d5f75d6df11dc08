import { expect, test } from "vitest";
import { succeeded, visitor } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

const anyone = visitor();

/** The heights of the points of each line of this class. */
function heightsOf(svg: string, name: string): number[][] {
  return [...svg.matchAll(new RegExp(`class="${name}" points="([^"]*)"`, "g"))].map(([, points]) =>
    [...points.matchAll(/,(\S+)/g)].map(([, y]) => Number(y)),
  );
}

test.each(["/products/stocks/NXT.L", "/indices/%5EGSPC"])(
  "%s links to a picture that needs no sign-in and may run no script",
  async (path) => {
    const { href } = succeeded(await anyone.get(path)).links.find(({ rel }) => rel === "chart");
    const { headers, bytes } = await anyone.get(href, {
      accept: "image/*",
      "accept-language": "de",
    });
    expect(headers.get("content-type")).toBe("image/svg+xml; charset=utf-8");
    expect(headers.get("content-security-policy")).toBe("default-src 'none'; sandbox");
    expect(String(bytes)).toContain(">Simulierte Kurse</text>");
    // Half a year of a market that never closes.
    expect(heightsOf(String(bytes), "price")[0]).toHaveLength(183);
  },
);

test.each(["range=1D", "range=1w", "range=5Y", "i=MONTH", "fd=1900-01-01"])(
  "with %s the averages are drawn too",
  async (span) => {
    const svg = String((await anyone.get(`/charts/stocks/KO?${span}&averages=2,20`)).bytes);
    expect(heightsOf(svg, "average").map((line) => line.length > 20)).toEqual([true, true]);
  },
);

test("a replay is drawn up to its clock, with averages warmed up before the range", async () => {
  const { client, game } = await hostGame([stockX(10, 20, 60, 40, 20, 999)], {
    startDate: "2020-01-05",
  });
  const get = (query) => client.get(`/charts/stocks/X?game=${game.id}&${query}`);
  const svg = String((await get("fd=2020-01-03&averages=3,5")).bytes);
  const [[at60, at40, at20, ...later]] = heightsOf(svg, "price");
  expect(later).toEqual([]);
  const priceAt = (y) => Math.round(20 + (40 * (y - at20)) / (at60 - at20));
  expect(priceAt(at40)).toBe(40);
  // (10+20+60)/3, (20+60+40)/3, (60+40+20)/3; and the one mean of all five.
  expect(heightsOf(svg, "average").map((line) => line.map(priceAt))).toEqual([[30, 40, 40], [30]]);
  expect(svg).toContain(">Replayed prices</text>");
  expect(String((await get("fd=2020-01-06")).bytes)).toContain(">No prices in this period<");
  expect((await get("range=1D")).status).toBe(400);

  await sql(
    `UPDATE "Dataset" SET generated = true WHERE id = (SELECT "datasetId" FROM "Game" WHERE id = $1)`,
    [game.id],
  );
  expect(String((await get("")).bytes)).toContain(">Simulated replay</text>");
});

test.each([
  "width=239",
  "height=1201",
  "averages=1",
  "averages=2,3,4,5",
  "averages=x",
  "theme=pink",
  "range=2D",
  "range=1Y&fd=2020-01-01",
  "td=2019-01-01&fd=2020-01-01",
])("%s is refused, and the field named", async (query) => {
  const { status, body } = await anyone.get(`/charts/stocks/KO?${query}`);
  expect(status).toBe(400);
  expect(JSON.stringify(body)).toContain(`"field":"${query.split("=")[0]}"`);
});

test("a stock is no index, and an index no stock", async () => {
  for (const path of ["/charts/indices/KO", "/charts/stocks/%5EGSPC"])
    expect((await anyone.get(path)).status).toBe(404);
});
