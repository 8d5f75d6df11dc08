import { getRevealContract } from "@/lib/contract/reveal";
import { getReveal } from "@/lib/server/games/reveal";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getRevealContract, ({ caller, params }) => getReveal(caller, params.id)),
);
