import { signOutContract } from "@/lib/contract/users";
import { endSession } from "@/lib/server/accounts/sessions";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(signOutContract, async ({ caller, setCookie }) => {
    setCookie(await endSession(caller));
    return {};
  }),
);
