import { getGradebookContract } from "@/lib/contract/gradebook";
import { getGradebook } from "@/lib/server/7-features/coursework/gradebook";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getGradebookContract, async ({ caller, params, query, page }) =>
    page(await getGradebook(caller, params.id, query)),
  ),
);
