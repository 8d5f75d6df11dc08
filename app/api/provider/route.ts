import { chooseProviderContract, getProviderContract } from "@/lib/contract/provider";
import { chooseProvider } from "@/lib/server/4-prices/provider/chosen-provider";
import { readProvider } from "@/lib/server/4-prices/provider/provider-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getProviderContract, ({ caller, t }) => readProvider(caller, t)),
  route(
    chooseProviderContract,
    async ({ caller, body, t }) => {
      await chooseProvider(caller, body.name);
      return readProvider(caller, t);
    },
    ({ caller, t }) => readProvider(caller, t),
  ),
);
