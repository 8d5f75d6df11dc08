import { endOtherSessionsContract, listSessionsContract } from "@/lib/contract/sessions";
import { listDevices, signOutOtherDevices } from "@/lib/server/7-features/accounts/devices";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listSessionsContract, async ({ caller, query, page }) =>
    page(await listDevices(caller, query)),
  ),
  route(endOtherSessionsContract, ({ caller }) => signOutOtherDevices(caller)),
);
