import { listSubmissionsContract } from "@/lib/contract/submissions";
import { listSubmissions } from "@/lib/server/7-features/coursework/submissions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listSubmissionsContract, async ({ caller, params, query, page }) =>
    page(await listSubmissions(caller, params.id, query)),
  ),
);
