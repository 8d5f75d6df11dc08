import { getNewcomerContract, identitySignUpContract } from "@/lib/contract/identity";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { startSession } from "@/lib/server/2-callers/sessions";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import {
  getNewcomer,
  newcomerCookie,
  signUpNewcomer,
} from "@/lib/server/7-features/identity/newcomer";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getNewcomerContract, ({ request }) => getNewcomer(request.headers)),
  route(identitySignUpContract, async ({ body, request, t, setCookie }) => {
    const account = await signUpNewcomer(body, request.headers, t.language);
    setCookie(await startSession(account.id, request.headers));
    setCookie(await newcomerCookie.clear());
    return created(toUserResource(account));
  }),
);
