import {
  AreaSeries,
  CandlestickSeries,
  createChart,
  createSeriesMarkers,
  HistogramSeries,
  LineSeries,
  LineStyle,
  type AutoscaleInfo,
  type IChartApi,
  type ISeriesApi,
  type ISeriesMarkersPluginApi,
  type Time,
} from "lightweight-charts";
import { directionOf, type TradeType } from "@/lib/domain/orders/order";
import { faded, type ChartColours } from "./chart-colours";
import { chartOptions, chartTime } from "./chart-options";
import type { ChartPoint, TradeMark } from "./chart-points";
import type { PriceLevel } from "./price-levels";
import { timeAxisOf, type TimeAxis } from "./time-axis";

export interface DrawingLook {
  colours: ChartColours;
  locale: string;
  isIntraday: boolean;
  candles: boolean;
  averages: boolean;
  pricePlaces: number;
}

const QUIET = { priceLineVisible: false, lastValueVisible: false };
/** With fewer points than this a line is hard to see, so each gets a dot. */
const FEW_POINTS = 5;

/** A level further than this share from the prices would squash them flat, so it is left off the scale. */
const LEVEL_REACH = 0.25;

function reaching(info: AutoscaleInfo | null, levels: readonly PriceLevel[]): AutoscaleInfo | null {
  if (!info?.priceRange) return info;
  const { minValue, maxValue } = info.priceRange;
  const near = levels
    .map(({ price }) => price)
    .filter(
      (price) => price >= minValue * (1 - LEVEL_REACH) && price <= maxValue * (1 + LEVEL_REACH),
    );
  return {
    ...info,
    priceRange: { minValue: Math.min(minValue, ...near), maxValue: Math.max(maxValue, ...near) },
  };
}

function addPriceSeries(chart: IChartApi, look: DrawingLook): ISeriesApi<"Area" | "Candlestick"> {
  const { accent, gain, loss, ink } = look.colours;
  const digits = {
    minimumFractionDigits: look.pricePlaces,
    maximumFractionDigits: look.pricePlaces,
  };
  const axis = new Intl.NumberFormat(look.locale, digits);
  const priceFormat = {
    type: "custom",
    minMove: 10 ** -look.pricePlaces,
    formatter: (price: number) => (price < 0 ? "" : axis.format(price)),
  } as const;
  if (look.candles) {
    return chart.addSeries(CandlestickSeries, {
      priceFormat,
      priceLineColor: ink,
      // A rise is hollow and a fall is filled, so colour is not all that tells them apart.
      ...{ upColor: "transparent", borderUpColor: gain, wickUpColor: gain },
      ...{ downColor: loss, borderDownColor: loss, wickDownColor: loss },
    });
  }
  return chart.addSeries(AreaSeries, {
    priceFormat,
    priceLineColor: ink,
    lineWidth: 2,
    lineColor: accent,
    topColor: faded(accent, 0.18),
    bottomColor: faded(accent, 0),
  });
}

/** A price chart on a canvas: prices, volume, moving averages, marked trades and orders' levels. */
export class PriceDrawing {
  private readonly chart: IChartApi;
  private readonly prices: ISeriesApi<"Area" | "Candlestick">;
  private readonly volume: ISeriesApi<"Histogram">;
  private readonly averages: ISeriesApi<"Line">[];
  private readonly marks: ISeriesMarkersPluginApi<Time>;
  private points: readonly ChartPoint[] = [];
  private lastCandle: { time: Time; open: number; high: number; low: number } | undefined;

  constructor(
    element: HTMLElement,
    private readonly look: DrawingLook,
    onPoint: (point: ChartPoint | undefined) => void,
  ) {
    const { colours, locale, isIntraday } = look;
    this.chart = createChart(element, chartOptions(colours, locale, isIntraday));
    this.prices = addPriceSeries(this.chart, look);
    this.marks = createSeriesMarkers<Time>(this.prices);
    this.volume = this.chart.addSeries(HistogramSeries, {
      ...QUIET,
      priceScaleId: "volume",
      color: faded(colours.muted, 0.3),
    });
    this.volume.priceScale().applyOptions({ scaleMargins: { top: 0.86, bottom: 0 } });
    this.averages = [
      { color: colours.warn, lineStyle: LineStyle.Solid },
      { color: colours.ink, lineStyle: LineStyle.Dashed },
    ].map((line) =>
      this.chart.addSeries(LineSeries, {
        ...QUIET,
        ...line,
        lineWidth: 1,
        crosshairMarkerVisible: false,
        visible: look.averages,
      }),
    );
    this.chart.subscribeCrosshairMove(({ time }) => {
      onPoint(this.points.find(({ startMs }) => chartTime(startMs) === time));
    });
  }

  show(points: readonly ChartPoint[]): void {
    this.points = points;
    const candles = points.map(({ startMs, bar }) => ({
      time: chartTime(startMs),
      open: Number(bar.open),
      high: Number(bar.high),
      low: Number(bar.low),
      close: Number(bar.close),
      value: Number(bar.close),
    }));
    this.lastCandle = candles.at(-1);
    this.prices.setData(candles);
    this.prices.applyOptions({ pointMarkersVisible: points.length < FEW_POINTS });
    const traded = points.filter(({ bar }) => Number(bar.volume) > 0);
    this.volume.setData(
      traded.map(({ startMs, bar }) => ({ time: chartTime(startMs), value: Number(bar.volume) })),
    );
    const scaleMargins = { top: 0.08, bottom: traded.length > 0 ? 0.2 : 0.08 };
    this.prices.priceScale().applyOptions({ scaleMargins });
    this.averages.forEach((series, index) => {
      series.setData(
        points.flatMap(({ startMs, averages }) => {
          const value = averages[index];
          return value ? [{ time: chartTime(startMs), value }] : [];
        }),
      );
    });
  }

  /** Lets the unfinished last bar follow a new price. */
  follow(price: number): void {
    if (!this.lastCandle) return;
    const { high, low } = this.lastCandle;
    const candle = { ...this.lastCandle, high: Math.max(high, price), low: Math.min(low, price) };
    this.lastCandle = candle;
    this.prices.update({ ...candle, close: price, value: price });
  }

  mark(marks: readonly TradeMark[], labelOf: (type: TradeType) => string): void {
    const { gain, loss } = this.look.colours;
    this.marks.setMarkers(
      marks.map(({ startMs, type }) => ({
        time: chartTime(startMs),
        text: labelOf(type),
        ...(directionOf(type) === 1
          ? ({ position: "belowBar", shape: "arrowUp", color: gain } as const)
          : ({ position: "aboveBar", shape: "arrowDown", color: loss } as const)),
      })),
    );
  }

  drawLevels(levels: readonly PriceLevel[], labelOf: (name: PriceLevel["name"]) => string): void {
    const { ink, warn, gain, loss, surface } = this.look.colours;
    const colours = { limitPrice: ink, stopPrice: warn, takeProfit: gain, stopLoss: loss };
    for (const line of this.prices.priceLines()) this.prices.removePriceLine(line);
    for (const { name, price, isDraft } of levels) {
      const lineStyle = isDraft ? LineStyle.Dashed : LineStyle.Solid;
      this.prices.createPriceLine({
        price,
        lineStyle,
        title: labelOf(name),
        color: colours[name],
        axisLabelTextColor: surface,
      });
    }
    this.prices.applyOptions({
      autoscaleInfoProvider: (base: () => AutoscaleInfo | null) => reaching(base(), levels),
    });
  }

  /** Tells where the bars lie, now and whenever they move. Returns a way to stop. */
  watchAxis(onAxis: (axis: TimeAxis) => void): () => void {
    const scale = this.chart.timeScale();
    const tell = (): void => {
      const xOfBar = (startMs: number): number | null => scale.timeToCoordinate(chartTime(startMs));
      onAxis(timeAxisOf(this.points, scale.width(), xOfBar));
    };
    scale.subscribeVisibleLogicalRangeChange(tell);
    scale.subscribeSizeChange(tell);
    tell();
    return () => {
      scale.unsubscribeVisibleLogicalRangeChange(tell);
      scale.unsubscribeSizeChange(tell);
    };
  }

  fit(): void {
    this.chart.timeScale().fitContent();
  }

  remove(): void {
    this.chart.remove();
  }
}
