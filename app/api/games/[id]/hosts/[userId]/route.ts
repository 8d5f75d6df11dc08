import { removeHostContract } from "@/lib/contract/hosts";
import { removeHost } from "@/lib/server/7-features/hosting/hosts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(removeHostContract, ({ caller, params }) => removeHost(caller, params.id, params.userId)),
);
