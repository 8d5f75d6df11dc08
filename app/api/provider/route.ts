import { chooseProviderContract, getProviderContract } from "@/lib/contract/provider";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { chooseProvider } from "@/lib/server/market/provider/chosen-provider";
import { readProvider } from "@/lib/server/market/provider/provider-resource";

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
