import { completePasswordResetContract } from "@/lib/contract/password-resets";
import { completeReset } from "@/lib/server/accounts/password-resets";
import { startSession } from "@/lib/server/accounts/sessions";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(completePasswordResetContract, async ({ body, request, setCookie }) => {
    const account = await completeReset(body.token, body.password);
    setCookie(await startSession(account.id, request.headers));
    return toUserResource(account);
  }),
);
