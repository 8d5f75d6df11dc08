import { useState } from "react";
import type { ChartRange } from "@/lib/domain/prices/chart-ranges";
import { startOfDay, type Day } from "@/lib/domain/time/time";

/** Until then the bars that have left the chart are merely held. */
const MAX_SURPLUS_BARS = 500;

/** Stays put while the clock moves on, so that the chart's address does, and new bars can be added. */
export function useSteadyStart({ id, barMs }: ChartRange, needed: Day): Day {
  const [held, setHeld] = useState({ id, day: needed });
  const surplusMs = startOfDay(needed) - startOfDay(held.day);
  if (held.id === id && surplusMs >= 0 && surplusMs <= MAX_SURPLUS_BARS * barMs) return held.day;
  setHeld({ id, day: needed });
  return needed;
}
