export interface TickerPageProps {
  params: Promise<{ id: string }>;
}

/** Next.js leaves a page's parameters percent-encoded, and index tickers begin with "^". */
export async function tickerOf({ params }: TickerPageProps): Promise<string> {
  const { id } = await params;
  try {
    return decodeURIComponent(id).toUpperCase();
  } catch {
    return id;
  }
}
