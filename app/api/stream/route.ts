import { streamContract } from "@/lib/contract/stream";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";
import { followGame } from "@/lib/server/8-wire/stream/follow-game";
import { admitStream } from "@/lib/server/8-wire/stream/stream-limits";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(streamContract, ({ caller, request, t, query }) => {
    admitStream(caller, request.headers);
    return followGame({ caller, request, t }, query);
  }),
);
