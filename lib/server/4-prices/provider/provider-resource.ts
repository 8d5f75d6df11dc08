import {
  getProviderContract,
  type ProviderHealth,
  type ProviderResource,
} from "@/lib/contract/provider";
import { hrefOf } from "@/lib/contract/route-contract";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import { Prisma } from "@/lib/server/1-runtime/generated/client";
import { explainFault } from "@/lib/server/1-runtime/outbound/service-failures";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { toDoubtSummary, type BriefDoubt } from "../feed/doubt-text";
import { chosenProvider } from "./chosen-provider";
import { BUDGET_WINDOW_MS, PROVIDER_ROW_ID } from "./provider-state";

const MAX_FAILING_TICKERS = 50;
const DOUBTS_SHOWN_MS = 14 * DAY_MS;

async function healthOf(t: Translator): Promise<ProviderHealth> {
  const state = await db().providerState.findUnique({ where: { id: PROVIDER_ROW_ID } });
  const failing = await db().liveTicker.findMany({
    where: { failure: { not: null }, state: { not: Prisma.AnyNull } },
    select: { ticker: true, failure: true },
    orderBy: { ticker: "asc" },
    take: MAX_FAILING_TICKERS,
  });
  const doubts = await db().$queryRaw<{ ticker: string; doubt: BriefDoubt }[]>`
    SELECT ticker, doubt FROM "LiveTicker", jsonb_array_elements(state->'doubts') doubt
    WHERE doubt->>'lastDate' >= ${dayOf(clock.nowMs() - DOUBTS_SHOWN_MS)}
    ORDER BY doubt->>'date' DESC, ticker LIMIT ${MAX_FAILING_TICKERS}`;
  const explain = (fault: string): { reasonCode: string; reason: string } => ({
    reasonCode: fault,
    reason: explainFault("PROVIDER", fault, t),
  });
  const nowMs = clock.nowMs();
  const isThisMinute = state && state.windowStart.getTime() + BUDGET_WINDOW_MS > nowMs;
  const isBlocked = state?.blockedUntil && state.blockedUntil.getTime() > nowMs;
  return {
    setByEnvironment: settings().marketProvider !== null,
    requestsThisMinute: isThisMinute ? state.windowCount : 0,
    requestsPerMinute: settings().providerRequestsPerMinute,
    lastSuccessAt: state?.lastSuccessAt?.toISOString() ?? null,
    lastFailure:
      state?.lastFailure && state.lastFailureAt
        ? {
            ...explain(state.lastFailure),
            date: state.lastFailureAt.toISOString(),
            ongoing: state.failuresInARow > 0,
          }
        : null,
    blockedUntil: (isBlocked ? state.blockedUntil?.toISOString() : null) ?? null,
    failingTickers: failing.flatMap(({ ticker, failure }) =>
      failure ? { ticker, ...explain(failure) } : [],
    ),
    doubts: doubts.map(({ ticker, doubt }) => toDoubtSummary(ticker, doubt, t)),
  };
}

export async function readProvider(caller: Caller, t: Translator): Promise<ProviderResource> {
  const name = await chosenProvider();
  return {
    name,
    on: name !== null,
    health: isAdmin(caller) ? await healthOf(t) : undefined,
    links: linksOf(hrefOf(getProviderContract, {})),
  };
}
