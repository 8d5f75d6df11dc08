import { useFormat } from "@/lib/client/format";
import type { Span } from "@/lib/domain/day-span";

export function useSpanText(): (span: Span) => string {
  const format = useFormat();
  return ({ firstDate, lastDate }) =>
    [...new Set([firstDate, lastDate])].map((day) => format.moment(day)).join(" – ");
}
