import { exportUserContract } from "@/lib/contract/users";
import { exportAccount } from "@/lib/server/accounts/export/export-account";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(exportUserContract, ({ caller, params }) => exportAccount(caller, params.id)),
);
