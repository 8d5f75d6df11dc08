import type { PageRequest } from "@/lib/contract/paging";
import { violationAt } from "@/lib/contract/violations";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { toPage } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import type { GameMarket } from "@/lib/server/4-prices/market/open-feed";
import { settled, type SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { getShownPortfolio } from "@/lib/server/5-trading/portfolio-access";
import { parseInput } from "../http/parse-input";
import { NOTHING_SENT } from "../http/read-body";
import { PUSHED_ROUTES, type PushedRoute, type ViewInput } from "./pushed-routes";

/** For one event. The typed client takes up to 1 MiB. */
const MAX_ANSWERS_LENGTH = 256 * 1024;

/** An address whose answer a stream's reader shows, and wants again on each new day. */
export interface View {
  address: string;
  route: PushedRoute;
  input: Pick<ViewInput, "params" | "query" | "page">;
  /** The route's `revisionOf` at the last answer. */
  revision: number;
}

/** A game's new day, with the answers that its streams share. */
export interface Day {
  game: Game;
  market: GameMarket;
  sharedAnswers: Map<string, Promise<string>>;
}

const PATTERNS = PUSHED_ROUTES.map((route) => ({
  route,
  pattern: new RegExp(`^/api${route.contract.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

function parseView(address: string, gameId: string): View | undefined {
  const url = new URL(address, "http://view");
  for (const { route, pattern } of PATTERNS) {
    const match = pattern.exec(url.pathname);
    if (!match) continue;
    const params = Object.fromEntries(
      Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]),
    );
    const { query } = parseInput(route.contract, url, params, NOTHING_SENT);
    // Only a portfolio is checked again. All else must be of the game that the stream was let into.
    const named = (query as { game?: string } | undefined)?.game ?? params.id;
    if (route.subject !== "PORTFOLIO" && named !== gameId) return undefined;
    const page: ViewInput["page"] = (slice) => toPage(slice, query as PageRequest, url);
    return { address, route, revision: 0, input: { params, query, page } as View["input"] };
  }
  return undefined;
}

export function parseViews(addresses: readonly string[], gameId: string): View[] {
  return [...new Set(addresses)].map((address) => {
    try {
      const view = parseView(address, gameId);
      if (view) return view;
    } catch (error) {
      if (!(error instanceof ApiError || error instanceof URIError || error instanceof TypeError))
        throw error;
    }
    throw invalid(violationAt("view", "notPushed", { address }));
  });
}

/** The reader then asks the route, which says why. */
function asNull(error: unknown): string {
  if (error instanceof ApiError) return "null";
  throw error;
}

async function answerText(view: View, input: ViewInput, day: Day): Promise<string> {
  const { route, address } = view;
  const shared = route.subject === "MARKET" ? day.sharedAnswers : undefined;
  const key = `${String(input.sinceMs)} ${input.t.language} ${address}`;
  const read = await route.read(input);
  const revision = route.revisionOf?.(read) ?? 0;
  if (revision !== view.revision) {
    view.revision = revision;
    return "null";
  }
  const work = async (): Promise<string> => JSON.stringify(await route.answer(input, read));
  // One at a time for each user, however many streams are open. Whoever's turn comes first works for all.
  return withMutex(`views ${input.caller.id}`, async () => {
    if (!shared?.has(key)) await restIfDue();
    const text = shared?.get(key) ?? work();
    shared?.set(key, text);
    return text;
  });
}

/** The text of a `views` event. */
export async function viewsEvent(
  views: readonly View[],
  { caller, t, sinceMs }: { caller: Caller; t: Translator; sinceMs: number },
  day: Day,
): Promise<string> {
  const startMs = performance.now();
  const portfolios = new Map<string, Promise<SettledPortfolio>>();
  function portfolio(id: string): Promise<SettledPortfolio> {
    const read = portfolios.get(id) ?? getShownPortfolio(caller, id).then(settled);
    portfolios.set(id, read);
    return read;
  }
  const { game, market } = day;
  const common = { caller, t, game, market, sinceMs, portfolio };
  const texts = await Promise.all(
    views.map((view) => answerText(view, { ...view.input, ...common }, day).catch(asNull)),
  );
  let room = MAX_ANSWERS_LENGTH;
  const answers = views.map(({ address }, place) => {
    const text = texts[place] ?? "null";
    const fits = text.length <= room;
    if (fits) room -= text.length;
    return `${JSON.stringify(address)}:${fits ? text : "null"}`;
  });
  const ageMs = String(Math.ceil(performance.now() - startMs));
  return `event: views\ndata: {"ageMs":${ageMs},"answers":{${answers.join(",")}}}\n\n`;
}
