import { listPupilsContract } from "@/lib/contract/rosters";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { listPupils } from "@/lib/server/rosters/list-pupils";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listPupilsContract, async ({ caller, query, page }) =>
    page(await listPupils(caller, query)),
  ),
);
