import type { TimeAxis } from "@/components/chart/time-axis";
import type { FactsResource, ReportResource } from "@/lib/contract/facts";
import type { HeadlineResource } from "@/lib/contract/news";

/** Where several share a mark, the first of these gives it its picture. */
export const EVENT_KINDS = ["SPLIT", "NEWS", "REPORT", "DIVIDEND"] as const;

export type ChartEvent = { key: string; date: string } & (
  | { kind: "SPLIT"; split: FactsResource["splits"][number] }
  | { kind: "REPORT"; report: ReportResource }
  | { kind: "NEWS" | "REPORT"; item: HeadlineResource }
  | { kind: "DIVIDEND"; perShare: string }
);

/** The least that a finger can hit, and so the least distance between two marks. */
export const MARK_PX = 26;

/** These come out with a report, and tell what was in it. */
const OF_A_REPORT = /^(REPORT|OUTLOOK|DIVIDEND|DEBT)_/;

/** Newest first. A report is told by its headline, where that is among `news`. */
export function chartEvents(
  facts: Pick<FactsResource, "splits" | "reports" | "dividends">,
  news: readonly HeadlineResource[],
): ChartEvent[] {
  const on = <Kind extends string>(kind: Kind, date: string, text = "") => ({
    kind,
    date,
    key: `${kind} ${date} ${text}`,
  });
  const told = new Set(
    news.filter(({ kind }) => kind.startsWith("REPORT_")).map(({ date }) => date),
  );
  const events: ChartEvent[] = [
    ...facts.splits.map((split) => ({ ...on("SPLIT", split.date), split })),
    ...facts.reports
      .filter(({ date }) => !told.has(date))
      .map((report) => ({ ...on("REPORT", report.date), report })),
    ...news
      .filter(({ kind }) => kind !== "SPLIT" && kind !== "REVERSE_SPLIT")
      .map((item) => ({
        ...on(OF_A_REPORT.test(item.kind) ? "REPORT" : "NEWS", item.date, item.headline),
        item,
      })),
    ...facts.dividends.map(({ date, perShare }) => ({
      ...on("DIVIDEND", date, perShare),
      perShare,
    })),
  ];
  return events.sort((a, b) => b.date.localeCompare(a.date));
}

export interface EventMark {
  x: number;
  /** The one that the mark shows. */
  lead: ChartEvent;
  /** Newest first. */
  events: ChartEvent[];
}

/** Events too close to tell apart share a mark. They come newest first, and the marks left to right. */
export function eventMarks(events: readonly ChartEvent[], axis: TimeAxis): EventMark[] {
  const marks: EventMark[] = [];
  for (const event of events) {
    const at = axis.xOf(Date.parse(event.date));
    if (at === null) continue;
    const x = Math.max(at, MARK_PX / 2);
    const mark = marks.at(-1);
    if (!mark || mark.x - x >= MARK_PX) {
      marks.push({ x, lead: event, events: [event] });
      continue;
    }
    mark.events.push(event);
    if (EVENT_KINDS.indexOf(event.kind) < EVENT_KINDS.indexOf(mark.lead.kind)) mark.lead = event;
  }
  return marks.reverse();
}
