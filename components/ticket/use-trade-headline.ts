import { useTranslations } from "next-intl";
import { useTradeWords, verbOf, type WordedTrade } from "@/components/contracts/use-trade-words";

/** "Bought 100 AAPL". */
export function useTradeHeadline(): (trade: WordedTrade) => string {
  const t = useTranslations("ticket.done");
  const wordsOf = useTradeWords();
  return (trade) => t(verbOf(trade), wordsOf(trade));
}
