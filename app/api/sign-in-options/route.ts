import { getSignInOptionsContract } from "@/lib/contract/sign-in-options";
import { signInOptions } from "@/lib/server/accounts/sign-in-options";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getSignInOptionsContract, signInOptions),
);
