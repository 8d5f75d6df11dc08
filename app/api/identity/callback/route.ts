import { identityCallbackContract } from "@/lib/contract/identity";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { returnFromProvider } from "@/lib/server/identity/callback";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(identityCallbackContract, ({ caller, request }) => returnFromProvider(caller, request)),
);
