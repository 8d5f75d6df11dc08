import { streamContract } from "@/lib/contract/stream";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { followGame } from "@/lib/server/stream/follow-game";
import { admitStream } from "@/lib/server/stream/stream-limits";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(streamContract, ({ caller, request, t, query }) => {
    admitStream(caller, request.headers);
    return followGame({ caller, request, t }, query);
  }),
);
