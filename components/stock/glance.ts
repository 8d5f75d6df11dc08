import type { ReportResource } from "@/lib/contract/facts";
import { LEAST_SURPRISE } from "@/lib/domain/economy/facts";
import type { FigureName } from "@/lib/domain/research/figures";

export type Standing = "BELOW" | "NEAR" | "ABOVE";

/** A gap counts from this share of the typical figure, and from so many of the figure's own units. */
const GAPS = {
  priceEarnings: { share: 0.1, units: 0 },
  outlookPercent: { share: 0, units: 2 },
  debtToRevenuePercent: { share: 0.2, units: 10 },
} satisfies Partial<Record<FigureName, unknown>>;

export type GlanceFigure = keyof typeof GAPS;

function standingOf(value: number, usual: number, gap: number): Standing {
  if (Math.abs(value - usual) <= gap) return "NEAR";
  return value < usual ? "BELOW" : "ABOVE";
}

export function againstIndustry(name: GlanceFigure, value: string, typical: string): Standing {
  const { share, units } = GAPS[name];
  const usual = Number(typical);
  return standingOf(Number(value), usual, Math.max(units, share * Math.abs(usual)));
}

export function againstExpected({ earnings, expected }: ReportResource): Standing {
  const usual = Number(expected.earnings);
  return standingOf(Number(earnings), usual, LEAST_SURPRISE * Math.abs(usual));
}
