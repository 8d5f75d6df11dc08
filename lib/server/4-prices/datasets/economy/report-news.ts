import { LEAST_SURPRISE } from "@/lib/domain/economy/facts";
import type { Report } from "@/lib/domain/economy/facts";
import { roundTo } from "./chance";
import type { Story } from "./newsroom";

/** Smaller differences from what was expected make no headline of their own. */
const NOTABLE = { earnings: LEAST_SURPRISE, outlookPoints: 1.2 };
/** Against next to nothing, any difference is a huge percentage. */
const MOST_PERCENT = 200;

type Headline = Pick<Story, "kind" | "figure">;

function onEarnings({ earnings, expected }: Report, before: Report): Headline {
  if (earnings < 0) return { kind: "REPORT_LOSS" };
  const surprise = earnings / expected.earnings - 1;
  if (before.earnings < 0) return { kind: "REPORT_BACK_IN_PROFIT" };
  if (Math.abs(surprise) < NOTABLE.earnings) return { kind: "REPORT_AS_EXPECTED" };
  return {
    kind: surprise > 0 ? "REPORT_BEAT" : "REPORT_MISS",
    figure: roundTo(Math.abs(surprise) * 100, 0),
  };
}

function onOutlook({ outlookPercent, expected }: Report, before: Report): Headline[] {
  const change = outlookPercent - before.outlookPercent;
  const surprising = change * (outlookPercent - expected.outlookPercent) > 0;
  if (Math.abs(change) < NOTABLE.outlookPoints || !surprising) return [];
  return [{ kind: change > 0 ? "OUTLOOK_RAISED" : "OUTLOOK_CUT", figure: outlookPercent }];
}

function onDividend(report: Report, before: Report): Headline[] {
  const figure = Number(report.dividendPerShare);
  const earlier = (Number(before.dividendPerShare) * before.shares) / report.shares;
  // A split leaves a dividend to be rounded to the cent.
  if (Math.abs(figure - earlier) < 0.0075) return [];
  if (figure === 0) return [{ kind: "DIVIDEND_STOPPED" }];
  return [{ kind: figure > earlier ? "DIVIDEND_RAISED" : "DIVIDEND_CUT", figure }];
}

/** The main headline first. `endangered` is true when the report has put the company in danger. */
export function headlinesOf(report: Report, before: Report, endangered: boolean): Headline[] {
  const earnings = onEarnings(report, before);
  const tellable = report.expected.earnings > 0 && (earnings.figure ?? 0) <= MOST_PERCENT;
  const others = [...onDividend(report, before), ...onOutlook(report, before)];
  return [
    ...(endangered ? [{ kind: "DEBT_WARNING" } as const] : []),
    ...(tellable || earnings.figure === undefined ? [earnings] : []),
    ...others.slice(0, 1),
  ];
}
