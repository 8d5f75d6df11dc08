import type { ChartSeries } from "./chart-series";
import type { Palette } from "./palettes";
import { priceAxis } from "./price-axis";
import { coordinate, element, type Attributes, type Markup } from "./svg-markup";
import { textWidth } from "./text-width";
import { timeTicks } from "./time-axis";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Area extends Box {
  xOf: (index: number) => number;
  yOf: (price: number) => number;
}

/** All in pixels. */
export const SMALL_FONT = 11;
const LABEL_GAP = 8;
const TIME_AXIS_HEIGHT = 18;
const PRICE_TICK_SPACING = 40;
const TIME_TICK_SPACING = 64;

/** Dashes tell the averages apart where colours do not. */
export function averageStroke(place: number, { warn, ink, gain }: Palette): Attributes {
  return {
    stroke: [warn, ink, gain][place],
    "stroke-dasharray": [undefined, "5 3", "1.5 2.5"][place],
    "stroke-width": 1.3,
  };
}

function pointsOf(values: readonly (number | null)[], { xOf, yOf }: Area): string {
  return values
    .flatMap((value, at) =>
      value === null ? [] : `${coordinate(xOf(at))},${coordinate(yOf(value))}`,
    )
    .join(" ");
}

function drawPrices(closes: readonly number[], area: Area, { accent, surface }: Palette): Markup[] {
  const points = pointsOf(closes, area);
  const [firstX, lastX] = [area.xOf(0), area.xOf(closes.length - 1)];
  const feet = [lastX, firstX].map((x) => `${coordinate(x)},${coordinate(area.bottom)}`);
  // Named for its colour, so that a light and a dark chart can be inlined in one page.
  const id = `fade-${accent.slice(1)}`;
  const stop = (offset: number, opacity: string): Markup =>
    element("stop", { offset, "stop-color": accent, "stop-opacity": opacity });
  const lastY = area.yOf(closes.at(-1) ?? 0);
  return [
    element("linearGradient", { id, x2: 0, y2: 1 }, stop(0, "0.22"), stop(1, "0")),
    element("polygon", { points: [points, ...feet].join(" "), fill: `url(#${id})` }),
    element("polyline", { class: "price", points, stroke: accent, "stroke-width": 1.8 }),
    element("circle", { cx: lastX, cy: lastY, r: 3.5, fill: accent, stroke: surface }),
  ];
}

function drawTimeAxis({ bars }: ChartSeries, area: Area, locale: string): Markup[] {
  const maxTicks = Math.max(2, Math.floor((area.right - area.left) / TIME_TICK_SPACING));
  const timesMs = bars.map(({ startMs }) => startMs);
  let freeFromX = area.left - LABEL_GAP;
  return timeTicks(timesMs, maxTicks, locale).flatMap(({ index, label }) => {
    const [x, half] = [area.xOf(index), textWidth(label, SMALL_FONT) / 2];
    // Closed days take no room, so ticks can fall close together.
    if (x - half < freeFromX) return [];
    freeFromX = x + half + LABEL_GAP;
    const y = area.bottom + TIME_AXIS_HEIGHT - 3;
    return element("text", { x, y, "text-anchor": "middle" }, label);
  });
}

/** The lines and both axes, for at least one bar. */
export function drawPlot(
  series: ChartSeries,
  box: Box,
  palette: Palette,
  locale: string,
): Markup[] {
  const closes = series.bars.map(({ close }) => Number(close));
  const averaged = series.averages.flatMap(({ values }) => values.filter((one) => one !== null));
  const bottom = box.bottom - TIME_AXIS_HEIGHT;
  const axis = priceAxis([...closes, ...averaged], (bottom - box.top) / PRICE_TICK_SPACING);
  const digits = { minimumFractionDigits: axis.places, maximumFractionDigits: axis.places };
  const labelOf = (price: number): string => price.toLocaleString(locale, digits);
  const right = box.right - textWidth(labelOf(axis.high), SMALL_FONT) - LABEL_GAP;
  const area: Area = {
    ...box,
    right,
    bottom,
    xOf: (index) =>
      box.left + (right - box.left) * (closes.length > 1 ? index / (closes.length - 1) : 0.5),
    yOf: (price) => bottom - ((bottom - box.top) * (price - axis.low)) / (axis.high - axis.low),
  };
  const grid = axis.ticks.flatMap((price) => {
    const y = area.yOf(price);
    return [
      element("line", { x1: box.left, x2: right, y1: y, y2: y, stroke: palette.line }),
      element("text", { x: box.right, y: y + 4, "text-anchor": "end" }, labelOf(price)),
    ];
  });
  const averages = series.averages.map(({ values }, place) =>
    element("polyline", {
      class: "average",
      points: pointsOf(values, area),
      ...averageStroke(place, palette),
    }),
  );
  const lines = [...drawPrices(closes, area, palette), ...averages];
  return [
    ...grid,
    ...drawTimeAxis(series, area, locale),
    element("g", { fill: "none", "stroke-linejoin": "round" }, ...lines),
  ];
}
