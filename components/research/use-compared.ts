import { useUrlState } from "@/lib/client/browser/use-url-state";

export const MAX_COMPARED = 5;

interface Compared {
  tickers: string[];
  isFull: boolean;
  toggle: (ticker: string) => void;
}

export function comparisonPath(tickers: readonly string[]): string {
  return `/markets?view=compare&compare=${encodeURIComponent(tickers.join())}`;
}

/** The stocks that are ticked for the comparison, as the address has them. */
export function useCompared(): Compared {
  const [{ compare }, setState] = useUrlState({ compare: "" });
  const named = compare.toUpperCase().split(",");
  const tickers = [...new Set(named.filter((ticker) => /\w/.test(ticker)))].slice(0, MAX_COMPARED);
  return {
    tickers,
    isFull: tickers.length === MAX_COMPARED,
    toggle(ticker) {
      const others = tickers.filter((other) => other !== ticker);
      const next = others.length < tickers.length ? others : [...tickers, ticker];
      setState({ compare: next.slice(0, MAX_COMPARED).join() });
    },
  };
}
