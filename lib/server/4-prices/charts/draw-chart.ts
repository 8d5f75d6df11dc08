import type { ChartQuery } from "@/lib/contract/charts";
import { localeOf } from "@/lib/contract/language";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { chartWords, type Chart, type ChartWords } from "./chart-words";
import { averageStroke, drawPlot, SMALL_FONT, type Box } from "./draw-plot";
import { PALETTES, type Palette } from "./palettes";
import { element, type Markup } from "./svg-markup";
import { cutToWidth, textWidth } from "./text-width";

const FONTS = "Inter, system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
const SOURCE_TONES = {
  SIMULATED: "warn",
  SIMULATED_REPLAY: "warn",
  REPLAY: "accent",
  LIVE: "gain",
} as const;

/** All in pixels. */
const PADDING = 14;
const GAP = 10;
const HEADER_HEIGHT = 42;
const LINE_HEIGHT = 16;
const SWATCH_WIDTH = 14;
const NARROW_BELOW = 400;

function drawHeader(
  { instrument }: Chart,
  words: ChartWords,
  box: Box,
  palette: Palette,
): Markup[] {
  const { left, right, top } = box;
  const size = right - left < NARROW_BELOW ? 13 : 16;
  const beside = (text: string, other: string, fontSize: number): string =>
    cutToWidth(text, fontSize, right - left - textWidth(other, fontSize) - GAP);
  const dated = [instrument.id, words.period].filter(Boolean).join(" · ");
  const detail = [dated, words.period].find(
    (text) => beside(text, words.change, SMALL_FONT) === text,
  );
  const large = { y: top + 12, "font-size": size, "font-weight": 600, fill: palette.ink };
  const y = large.y + LINE_HEIGHT + 1;
  const atRight = { x: right, "text-anchor": "end" };
  const tone = words.hasFallen ? palette.loss : palette.gain;
  return [
    element("text", { ...large, x: left }, beside(instrument.name, words.price, size)),
    element("text", { ...large, ...atRight }, words.price),
    element("text", { x: left, y }, detail || beside(instrument.id, words.change, SMALL_FONT)),
    element("text", { ...atRight, y, "font-weight": 600, fill: tone }, words.change),
  ];
}

function legendEntryWidth(label: string): number {
  return SWATCH_WIDTH + textWidth(label, SMALL_FONT) + GAP;
}

function drawLegend(labels: string[], left: number, y: number, palette: Palette): Markup[] {
  let next = left;
  return labels.flatMap((label, place) => {
    const x = next;
    next += legendEntryWidth(label);
    const swatch = { x1: x, x2: x + SWATCH_WIDTH, y1: y - 4, y2: y - 4 };
    return [
      element("line", { ...swatch, ...averageStroke(place, palette) }),
      element("text", { x: swatch.x2 + 4, y }, label),
    ];
  });
}

/** The source always has its place. The legend takes a line above it where both do not fit. */
function drawFooter(
  chart: Chart,
  source: string,
  { left, right, bottom }: Box,
  palette: Palette,
  t: Translator,
): { parts: Markup[]; top: number } {
  const widthOf = (labels: string[]): number =>
    labels.reduce((sum, label) => sum + legendEntryWidth(label), 0);
  const named = chart.averages.map(({ length }) => t("chart.average.short", { length }));
  const labels =
    widthOf(named) <= right - left ? named : chart.averages.map(({ length }) => String(length));
  const legendLeft = right - widthOf(labels);
  const fits = labels.length === 0 || legendLeft >= left + textWidth(source, SMALL_FONT) + GAP;
  const legendY = fits ? bottom : bottom - LINE_HEIGHT;
  const fill = palette[SOURCE_TONES[chart.source]];
  const parts = [
    element("text", { x: left, y: bottom, "font-weight": 600, fill }, source),
    ...drawLegend(labels, fits ? legendLeft : left, legendY, palette),
  ];
  return { parts, top: legendY - LINE_HEIGHT };
}

/** An SVG document that needs no script, style sheet or other file. */
export function drawChart(
  chart: Chart,
  { width, height, theme }: Pick<ChartQuery, "width" | "height" | "theme">,
  t: Translator,
): string {
  const palette = PALETTES[theme];
  const locale = localeOf(t.language);
  const words = chartWords(chart, t);
  const box = { left: PADDING, top: PADDING, right: width - PADDING, bottom: height - PADDING };
  const footer = drawFooter(chart, words.source, box, palette, t);
  const plotBox = { ...box, top: box.top + HEADER_HEIGHT, bottom: footer.top };
  const centre = { x: width / 2, y: height / 2 + 4, "text-anchor": "middle" };
  const frame = { x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 10 };
  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      lang: locale,
      "font-family": FONTS,
      "font-size": SMALL_FONT,
      fill: palette.muted,
    },
    element("title", {}, words.title),
    element("desc", {}, words.description),
    element("rect", { ...frame, fill: palette.surface, stroke: palette.line }),
    ...drawHeader(chart, words, box, palette),
    ...(chart.bars.length > 0
      ? drawPlot(chart, plotBox, palette, locale)
      : [element("text", centre, t("chart.empty"))]),
    ...footer.parts,
  ).xml;
}
