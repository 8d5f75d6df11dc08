import { streamContract } from "@/lib/contract/stream";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { followGame } from "@/lib/server/stream/follow-game";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(streamContract, ({ caller, request, t, query }) =>
    followGame({ caller, request, t }, query),
  ),
);
