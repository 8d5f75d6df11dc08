import { listPupilsContract } from "@/lib/contract/pupils";
import { listPupils } from "@/lib/server/7-features/rosters/list-pupils";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listPupilsContract, async ({ caller, query, page }) =>
    page(await listPupils(caller, query)),
  ),
);
