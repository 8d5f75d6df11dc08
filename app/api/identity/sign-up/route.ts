import { getNewcomerContract, identitySignUpContract } from "@/lib/contract/identity";
import { startSession } from "@/lib/server/accounts/sessions";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { created } from "@/lib/server/http/reply";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getNewcomer, newcomerCookie, signUpNewcomer } from "@/lib/server/identity/newcomer";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getNewcomerContract, ({ request }) => getNewcomer(request.headers)),
  route(identitySignUpContract, async ({ body, request, t, setCookie }) => {
    const account = await signUpNewcomer(body, request.headers, t.language);
    setCookie(await startSession(account.id, request.headers));
    setCookie(await newcomerCookie.clear());
    return created(toUserResource(account));
  }),
);
