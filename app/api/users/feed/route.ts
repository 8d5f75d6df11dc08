import { listActivityContract } from "@/lib/contract/activity";
import { listActivity } from "@/lib/server/7-features/community/activity";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listActivityContract, async ({ caller, query, page, t }) =>
    page(await listActivity(caller, query, t)),
  ),
);
