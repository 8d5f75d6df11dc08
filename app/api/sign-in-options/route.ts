import { getSignInOptionsContract } from "@/lib/contract/sign-in-options";
import { signInOptions } from "@/lib/server/7-features/accounts/sign-in-options";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getSignInOptionsContract, signInOptions),
);
