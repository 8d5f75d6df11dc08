import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { DAY_MS, HOUR_MS } from "@/lib/domain/time/time";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { drawChart } from "./draw-chart";
import { priceAxis } from "./price-axis";
import { timeTicks } from "./time-axis";

const NEW_YEAR_MS = Date.UTC(2020, 0, 1);
const times = (length, stepMs) => Array.from({ length }, (_, at) => NEW_YEAR_MS + at * stepMs);

function draw(closes: string[], { name = "Acme", language = "EN", ...look } = {}) {
  const chart = {
    instrument: { id: "X", name, kind: "STOCK", currency: "USD" },
    source: "SIMULATED_REPLAY",
    intraday: false,
    bars: closes.map((close, at) => ({ close, startMs: NEW_YEAR_MS + at * DAY_MS })),
    averages: [],
  };
  const size = { width: 720, height: 400, theme: "light", ...look };
  return drawChart(chart, size, translatorFor(language));
}

test.each([
  ["no bars", []],
  ["one bar", ["10"]],
  ["flat prices", ["10", "10", "10"]],
  ["tiny prices", ["0.000001", "0.000002"]],
  ["a leap", ["1", "900000000"]],
])("%s make a picture at the smallest size, with its source", async (_, closes) => {
  const svg = draw(closes, { width: 240, height: 160, language: "FR" });
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(svg).toContain(">Cours simulés rejoués</text>");
  expect(await sharp(Buffer.from(svg)).metadata()).toMatchObject({ width: 240, height: 160 });
});

test("a name stays text, and is cut short only where it is drawn", async () => {
  const svg = draw(["1", "2"], { name: `<b>"R&D"</b>\u0001${"W".repeat(80)}` });
  expect(svg).not.toContain("<b>");
  expect(svg).toContain(
    `of &#60;b&#62;&#34;R&#38;D&#34;&#60;/b&#62; ${"W".repeat(80)} (X)</title>`,
  );
  expect(svg).toContain("W…</text>");
  expect((await sharp(Buffer.from(svg)).metadata()).format).toBe("svg");
});

test("the description tells what the line shows", () => {
  const svg = draw(["100", "80", "130", "90"]).replaceAll("\u00a0", " ");
  expect(svg).toContain(
    "<desc>From 100.00 USD on Jan 1, 2020 to 90.00 USD on Jan 4, 2020. Lowest close 80.00 USD, highest 130.00 USD. Simulated replay.</desc>",
  );
  expect(svg).toContain(">−10.00%<");
});

describe("ticks", () => {
  test("are round prices", () => {
    expect(priceAxis([93, 148], 7)).toMatchObject({ ticks: [90, 100, 110, 120, 130, 140, 150] });
    expect(priceAxis([93, 148], 1).ticks).toEqual([100, 150]);
    expect(priceAxis([10, 10], 5).places).toBe(2);
  });

  test("fall where an hour, a month or a year begins", () => {
    const labels = (timesMs, max) => timeTicks(timesMs, max, "en").map(({ label }) => label);
    expect(labels(times(26, HOUR_MS), 4)).toEqual(["06:00", "12:00", "18:00", "Jan 2"]);
    expect(labels(times(380, DAY_MS), 4)).toEqual(["Apr", "Jul", "Oct", "2021"]);
    expect(labels(times(260, 7 * DAY_MS), 5)).toEqual(["2021", "2022", "2023", "2024"]);
    expect(labels(times(1, DAY_MS), 5)).toEqual(["Jan 1"]);
  });
});
