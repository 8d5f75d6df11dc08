export function stockPath(ticker: string): string {
  return `/stocks/${encodeURIComponent(ticker)}`;
}

export function indexPath(id: string): string {
  return `/markets/indices/${encodeURIComponent(id)}`;
}

export function transactionPath(id: string): string {
  return `/transactions/${encodeURIComponent(id)}`;
}
