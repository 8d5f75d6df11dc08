import { signInContract } from "@/lib/contract/users";
import { startSession } from "@/lib/server/2-callers/sessions";
import { signIn } from "@/lib/server/7-features/accounts/sign-in";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(signInContract, async ({ body, request, setCookie }) => {
    const account = await signIn(body, request.headers);
    setCookie(await startSession(account.id, request.headers));
    return toUserResource(account);
  }),
);
