import { getLikeContract, unlikeContract } from "@/lib/contract/activity";
import { getLike, unlike } from "@/lib/server/community/likes";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getLikeContract, ({ caller, params }) => getLike(caller, params.id)),
  route(unlikeContract, ({ caller, params }) => unlike(caller, params.id)),
);
