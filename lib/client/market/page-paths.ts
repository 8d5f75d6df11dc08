import type { IndexResource } from "@/lib/contract/market";
import { isStock } from "./market-queries";

export function stockPath(ticker: string): string {
  return `/stocks/${encodeURIComponent(ticker)}`;
}

export function indexPath(ticker: string): string {
  return `/markets/indices/${encodeURIComponent(ticker)}`;
}

export function instrumentPath(instrument: IndexResource): string {
  const { id } = instrument;
  return isStock(instrument) ? stockPath(id) : indexPath(id);
}

export function profilePath(userId: string): string {
  return `/people/${encodeURIComponent(userId)}`;
}

export function transactionPath(id: string): string {
  return `/transactions/${encodeURIComponent(id)}`;
}

export function joinPath(code: string): string {
  return `/join/${encodeURIComponent(code)}`;
}

export function debriefPath(portfolioId: string): string {
  return `/portfolios/${encodeURIComponent(portfolioId)}/debrief`;
}

export function classDebriefPath(gameId: string): string {
  return `/games/${encodeURIComponent(gameId)}/debrief`;
}
