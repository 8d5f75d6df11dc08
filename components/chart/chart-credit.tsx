import type { ReactNode } from "react";

/** The chart library's licence asks for it beside each chart. */
export function ChartCredit(): ReactNode {
  return (
    <a
      href="https://www.tradingview.com/"
      target="_blank"
      rel="noreferrer"
      className="py-1 hover:underline sm:ml-auto"
    >
      Lightweight Charts™ © TradingView
    </a>
  );
}
