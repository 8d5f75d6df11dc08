import { appointHostContract, listHostsContract } from "@/lib/contract/hosts";
import { appointHost, listHosts } from "@/lib/server/7-features/hosting/hosts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listHostsContract, async ({ caller, params, query, page }) =>
    page(await listHosts(caller, params.id, query)),
  ),
  route(appointHostContract, ({ caller, params, body }) => appointHost(caller, params.id, body)),
);
