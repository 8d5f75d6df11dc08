import type { GameValues } from "./game-values";

export const NO_LIMITS = { maxTrades: "", minPrice: "", maxVolumePercent: "", allowedTickers: "" };

/** The limits that are not sent as they are typed. One that is blank, or out of sight, stays blank. */
export function typedLimits(values: GameValues): object {
  const maxTrades = values.maxTrades.trim();
  const tickers = values.allowedTickers.split(/[\s,;]+/).filter(Boolean);
  return {
    // Any other text is refused at its field: "1.000" is one to some and a thousand to others.
    maxTrades: /^\d+$/.test(maxTrades) ? Number(maxTrades) : maxTrades,
    maxVolumePercent: values.feed === "LIVE" ? "" : values.maxVolumePercent,
    allowedTickers: tickers.length > 0 ? tickers : "",
  };
}
