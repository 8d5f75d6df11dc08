import { getRevealContract } from "@/lib/contract/reveal";
import { getReveal } from "@/lib/server/7-features/hosting/reveal";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getRevealContract, ({ caller, params, t }) => getReveal(caller, params.id, t)),
);
