import { identityCallbackContract } from "@/lib/contract/identity";
import { returnFromProvider } from "@/lib/server/7-features/identity/callback";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(identityCallbackContract, ({ caller, request }) => returnFromProvider(caller, request)),
);
