export interface Finding {
  work: string;
  /** The figures that `value` was worked out from. */
  measured: string;
  value: number;
  unit: string;
  target?: { atLeast: number } | { atMost: number };
}

export function isMissed({ value, target }: Finding): boolean {
  if (!target) return false;
  return !("atLeast" in target ? value >= target.atLeast : value <= target.atMost);
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 2 : 0 });
}

export const TABLE_HEAD = "| Work | Measured | Result | Target |\n| --- | --- | --- | --- |";

/** A row of a Markdown table. */
export function rowOf(finding: Finding): string {
  const { work, measured, value, unit, target } = finding;
  const bound =
    target && ("atLeast" in target ? `≥ ${figure(target.atLeast)}` : `≤ ${figure(target.atMost)}`);
  const verdict = bound ? `${bound} ${unit}${isMissed(finding) ? ", MISSED" : ""}` : "";
  return `| ${[work, measured, `${figure(value)} ${unit}`, verdict].join(" | ")} |`;
}
