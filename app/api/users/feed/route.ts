import { listActivityContract } from "@/lib/contract/activity";
import { listActivity } from "@/lib/server/community/activity";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listActivityContract, async ({ caller, query, page, t }) =>
    page(await listActivity(caller, query, t)),
  ),
);
