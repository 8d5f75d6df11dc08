import { signInContract } from "@/lib/contract/users";
import { startSession } from "@/lib/server/accounts/sessions";
import { signIn } from "@/lib/server/accounts/sign-in";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(signInContract, async ({ body, request, setCookie }) => {
    const account = await signIn(body, request.headers);
    setCookie(await startSession(account.id, request.headers));
    return toUserResource(account);
  }),
);
