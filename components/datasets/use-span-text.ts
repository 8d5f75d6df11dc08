import { useFormat } from "@/lib/client/browser/format";
import type { Span } from "@/lib/domain/time/day-span";

export function useSpanText(): (span: Span) => string {
  const format = useFormat();
  return ({ firstDate, lastDate }) =>
    [...new Set([firstDate, lastDate])].map((day) => format.moment(day)).join(" – ");
}
