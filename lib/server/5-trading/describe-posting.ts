import { localeOf } from "@/lib/contract/language";
import { OPENING_KEY, type Posting } from "@/lib/domain/ledger/ledger";
import { Decimal } from "@/lib/domain/money/decimal";
import { contractKindOf, nameContract } from "@/lib/domain/prices/contract-name";
import type { MessageKey } from "@/lib/server/1-runtime/answers/messages";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";

function describeAdjustment({ cash, detail: { reason } }: Posting, t: Translator): string {
  const event = t(cash.gt(0) ? "statement.cash.added" : "statement.cash.removed");
  return reason ? t("statement.cash.reason", { event, reason }) : event;
}

function describeInterest({ detail }: Posting, t: Translator): string {
  const isCharged = (part = "0"): string => String(!new Decimal(part).isZero());
  const [year = "", month = ""] = detail.month?.split("-") ?? [];
  return t("statement.INTEREST", {
    year,
    month: t(`statement.month`, { month: `m${month}` }),
    loan: isCharged(detail.loanInterest),
    borrowFee: isCharged(detail.borrowFee),
  });
}

function keyOf({ kind, ticker, detail }: Posting): MessageKey {
  const contract = contractKindOf(ticker ?? "");
  if (contract && kind === "TRADE") return `statement.TRADE.${contract}`;
  if (contract && kind === "SPLIT") return "statement.SPLIT.OPTION";
  return `statement.${detail.seriesEndReason ?? kind}`;
}

function nameOf({ ticker, detail }: Posting, t: Translator): string {
  return nameContract(
    { locale: localeOf(t.language), t: (key, values) => t(`contracts.name.${key}`, values) },
    ticker ?? "",
    detail.strike,
  );
}

export function describePosting(posting: Posting, t: Translator): string {
  const { kind, eventKey, detail, correction } = posting;
  if (kind === "DEPOSIT" && eventKey !== OPENING_KEY) return describeAdjustment(posting, t);
  if (kind === "PAY") return t("statement.PAY", { month: detail.lifeMonth ?? 0 });
  if (kind === "BILL" || kind === "WINDFALL")
    return t(`statement.${kind}`, { event: detail.lifeEvent ? t(`life.${detail.lifeEvent}`) : "" });
  const shares = new Decimal(detail.shares ?? 0);
  const event =
    kind === "INTEREST"
      ? describeInterest(posting, t)
      : t(keyOf(posting), {
          ticker: nameOf(posting, t),
          type: detail.type ?? "",
          shares: { decimal: shares.abs().toDecimalPlaces(6).toString() },
          sign: shares.isZero() ? "none" : shares.gt(0) ? "plus" : "minus",
          price: { money: detail.price ?? "0", currency: detail.priceCurrency ?? "XXX" },
          underlyingPrice: {
            money: detail.underlyingPrice ?? "0",
            currency: detail.priceCurrency ?? "XXX",
          },
          pays: String(Number(detail.price) > 0),
          newShares: detail.newShares ?? 1,
          oldShares: detail.oldShares ?? 1,
        });
  if (correction) return t("statement.correction", { event });
  if (detail.automatic) return t(`statement.by.${detail.automatic}`, { event });
  if (detail.callPayment) return t("statement.callPayment", { event });
  return detail.marginCall ? t("statement.marginCall", { event }) : event;
}
