import { maturityMsOf } from "@/lib/domain/bonds/bond";
import { openOrdersIn } from "@/lib/domain/ledger/book";
import { opensPosition, type TradeType } from "@/lib/domain/orders/order";
import { isTradable, type Instrument } from "@/lib/domain/prices/instrument";
import { parseOptionId } from "@/lib/domain/prices/option-id";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { isOption, type Option } from "@/lib/server/4-prices/feed/desks";
import { getInstrument, instrumentNotFound } from "@/lib/server/4-prices/feed/find-instrument";
import type { SettledPortfolio } from "./change-portfolio";

const unknownContract = (ticker: string): ApiError =>
  new ApiError(404, "trade.option.unknown", { values: { ticker } });

/** One that has left the chain can still be closed, or added to by those who have it. */
async function requireOnOffer(
  { feed, portfolio: { book } }: SettledPortfolio,
  { id, option }: Option,
  type: TradeType,
): Promise<void> {
  if (feed.nowMs >= option.expiryMs)
    throw new ApiError(422, "trade.option.expired", {
      values: { ticker: id, date: { timeMs: option.expiryMs } },
    });
  const isOwn = book.positions.has(id) || openOrdersIn(book, id).length > 0;
  // That of a delisted stock gets the refusal of any series that has ended.
  if (isOwn || !opensPosition(type) || feed.hasEnded?.(id)) return;
  const chain = await feed.options?.chainOf(getInstrument(feed, option.underlying));
  if (!chain?.some((listed) => listed.id === id)) throw unknownContract(id);
}

/** The instrument that an order names, or why it cannot be traded. */
export async function findToTrade(
  current: SettledPortfolio,
  sentId: string,
  type: TradeType,
): Promise<Instrument> {
  const { feed } = current;
  const ticker = sentId.toUpperCase();
  const instrument = await feed.lookUp(ticker);
  if (!instrument && parseOptionId(ticker))
    throw feed.options ? unknownContract(ticker) : new ApiError(422, "trade.options.off");
  if (!instrument) throw instrumentNotFound(sentId);
  if (!isTradable(instrument)) throw new ApiError(422, "trade.index");
  if (isOption(instrument)) await requireOnOffer(current, instrument, type);
  if (instrument.bond && feed.hasEnded?.(ticker))
    throw new ApiError(422, "trade.bond.matured", {
      values: { ticker, date: { timeMs: maturityMsOf(instrument.bond) } },
    });
  return instrument;
}
