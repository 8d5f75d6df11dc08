import { getActivityContract } from "@/lib/contract/activity";
import { getActivity } from "@/lib/server/7-features/community/activity";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getActivityContract, ({ caller, params, t }) => getActivity(caller, params.id, t)),
);
