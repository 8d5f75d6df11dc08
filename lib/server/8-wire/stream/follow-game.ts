import type { Parsed } from "@/lib/contract/route-contract";
import type { streamContract } from "@/lib/contract/stream";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { subscribe } from "@/lib/server/1-runtime/database/events";
import type { Caller } from "@/lib/server/2-callers/caller";
import { callerOf } from "@/lib/server/2-callers/sessions";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { getOrder } from "@/lib/server/5-trading/orders";
import { markPresent } from "@/lib/server/7-features/hosting/presence";
import { eventText, openEventStream, type EventStream } from "./event-stream";
import { joinAudience } from "./game-audience";
import { relayActivity } from "./relay-activity";
import { parseViews } from "./views";

/** No event tells that a sign-in has expired. Checking also marks it as in use. */
const RECHECK_MS = MINUTE_MS;

interface Follower<Who = Caller | null> {
  caller: Who;
  request: Request;
  t: Translator;
}

async function followCaller(
  stream: EventStream,
  { caller, request, t }: Follower<Caller>,
  gameId: string,
  onOwnNews: () => void,
): Promise<void> {
  async function checkAccess(): Promise<void> {
    const fresh = await callerOf(request.headers);
    if (!fresh) throw new ApiError(401, "auth.required");
    // In place, so that all that follows events for this caller goes on with the present role.
    await getVisibleGame(Object.assign(caller, fresh), gameId);
  }
  async function sendOrder(id: string): Promise<void> {
    stream.write(eventText("order", await getOrder(caller, id, t)));
    onOwnNews();
  }

  const recheck = setInterval(() => stream.queue(checkAccess), RECHECK_MS);
  stream.onClose(() => clearInterval(recheck));
  const stop = await subscribe(`user:${caller.id}`, (event) => {
    if (event.kind === "thread") stream.write(eventText("thread", { teamId: event.id }));
    if (event.kind === "submission")
      stream.write(eventText("submission", { assignmentId: event.id }));
    if (event.kind === "access") stream.queue(checkAccess);
    if (event.kind === "order") stream.queue(() => sendOrder(event.id));
    if (event.kind === "alert" || event.kind === "portfolio")
      stream.write(eventText(event.kind, { id: event.id }));
    if (event.kind === "portfolio") onOwnNews();
    if (event.kind === "proposal")
      stream.write(eventText("proposal", { id: event.id, portfolioId: event.portfolioId }));
    if (event.kind === "game" && "id" in event && event.id === gameId)
      stream.write(eventText("game", { id: gameId }));
  });
  stream.onClose(stop);
  stream.onClose(await markPresent(gameId, caller.id));
  await relayActivity(stream, caller, gameId);
  // Access may have ended before events began to flow.
  await checkAccess();
}

export async function followGame(
  { caller, request, t }: Follower,
  { game, tickers, view }: Parsed<typeof streamContract, "query">,
): Promise<Response> {
  await getVisibleGame(caller, game);
  const views = parseViews(view, game);
  const { stream, response } = openEventStream(request);
  if (caller) stream.queue(() => followCaller(stream, { caller, request, t }, game, onOwnNews));
  const onOwnNews = joinAudience(stream, game, { caller, t, tickers, views });
  return response;
}
