import { exportUserContract } from "@/lib/contract/users";
import { exportAccount } from "@/lib/server/7-features/accounts/export/export-account";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(exportUserContract, ({ caller, params }) => exportAccount(caller, params.id)),
);
