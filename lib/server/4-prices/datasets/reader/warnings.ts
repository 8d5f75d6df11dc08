import type { Finding } from "@/lib/server/1-runtime/tables/findings";
import { MAX_LINE_RANGES_A_WARNING, MAX_WARNINGS } from "./limits";

interface Lines {
  count: number;
  ranges: { from: number; to: number }[];
  isCut: boolean;
}

function linesText({ ranges, isCut }: Lines): string {
  const texts = ranges.map(({ from, to }) => (from === to ? `${from}` : `${from}–${to}`));
  return [...texts, ...(isCut ? ["…"] : [])].join(", ");
}

/** One warning for each cause, which lists its lines: "3, 7–9". Lines must be added in order. */
export class RowWarnings {
  private readonly byKey = new Map<Finding["key"], Lines>();

  add(key: Finding["key"], line: number): void {
    const lines = this.byKey.get(key) ?? { count: 0, ranges: [], isCut: false };
    this.byKey.set(key, lines);
    const last = lines.ranges.at(-1);
    if (last?.to === line) return;
    lines.count += 1;
    if (last?.to === line - 1) last.to = line;
    else if (lines.ranges.length < MAX_LINE_RANGES_A_WARNING) {
      lines.ranges.push({ from: line, to: line });
    } else lines.isCut = true;
  }

  list(): Finding[] {
    return [...this.byKey].map(([key, lines]) => ({
      key,
      values: { count: lines.count, lines: linesText(lines) },
    }));
  }
}

/** Keeps the first warnings, and counts the rest. */
export function firstWarnings(all: Finding[]): Finding[] {
  const count = all.length - MAX_WARNINGS;
  if (count <= 0) return all;
  return [...all.slice(0, MAX_WARNINGS), { key: "import.warning.more", values: { count } }];
}
