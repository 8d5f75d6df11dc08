import { signOutContract } from "@/lib/contract/users";
import { endSession } from "@/lib/server/2-callers/sessions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(signOutContract, async ({ caller, setCookie }) => {
    setCookie(await endSession(caller));
    return {};
  }),
);
