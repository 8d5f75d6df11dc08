import { completePasswordResetContract } from "@/lib/contract/password-resets";
import { startSession } from "@/lib/server/2-callers/sessions";
import { completeReset } from "@/lib/server/7-features/accounts/password-resets";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(completePasswordResetContract, async ({ body, request, setCookie }) => {
    const account = await completeReset(body.token, body.password);
    setCookie(await startSession(account.id, request.headers));
    return toUserResource(account);
  }),
);
