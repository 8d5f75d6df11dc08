import { Decimal } from "@/lib/domain/decimal";
import type { Posting } from "@/lib/domain/ledger";
import type { Translator } from "../http/translator";

export function describePosting(
  { kind, ticker, detail, correction }: Posting,
  t: Translator,
): string {
  const shares = new Decimal(detail.shares ?? 0);
  const event = t(`statement.${kind}`, {
    ticker: ticker ?? "",
    type: detail.type ?? "",
    shares: { decimal: shares.abs().toDecimalPlaces(6).toString() },
    sign: shares.isZero() ? "none" : shares.gt(0) ? "plus" : "minus",
    price: { money: detail.price ?? "0", currency: detail.priceCurrency ?? "XXX" },
    newShares: detail.newShares ?? 1,
    oldShares: detail.oldShares ?? 1,
  });
  return correction ? t("statement.correction", { event }) : event;
}
