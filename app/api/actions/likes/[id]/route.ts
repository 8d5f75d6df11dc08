import { getLikeContract, unlikeContract } from "@/lib/contract/activity";
import { getLike, unlike } from "@/lib/server/7-features/community/likes";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getLikeContract, ({ caller, params }) => getLike(caller, params.id)),
  route(unlikeContract, ({ caller, params }) => unlike(caller, params.id)),
);
