import type { Day } from "./time";

export interface Span {
  firstDate: Day;
  lastDate: Day;
}

export function wholeSpan(spans: readonly Span[]): Span | null {
  const days = spans.flatMap(({ firstDate, lastDate }) => [firstDate, lastDate]).sort();
  const [firstDate, lastDate] = [days[0], days.at(-1)];
  return firstDate && lastDate ? { firstDate, lastDate } : null;
}
