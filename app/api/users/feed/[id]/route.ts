import { getActivityContract } from "@/lib/contract/activity";
import { getActivity } from "@/lib/server/community/activity";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getActivityContract, ({ caller, params, t }) => getActivity(caller, params.id, t)),
);
