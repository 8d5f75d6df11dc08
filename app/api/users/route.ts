import { listUsersContract, replaceOwnUserContract, signUpContract } from "@/lib/contract/users";
import { mapSlice } from "@/lib/server/1-runtime/answers/paging";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { startSession } from "@/lib/server/2-callers/sessions";
import { getAccount, listAccounts } from "@/lib/server/7-features/accounts/account";
import { replaceAccount } from "@/lib/server/7-features/accounts/change-account";
import { requireSignUpOpen } from "@/lib/server/7-features/accounts/install-settings";
import { signUp } from "@/lib/server/7-features/accounts/sign-up";
import { countSignUp } from "@/lib/server/7-features/accounts/sign-up-limit";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listUsersContract, async ({ caller, query, page }) =>
    page(mapSlice(await listAccounts(caller, query), (account) => toUserResource(account, caller))),
  ),
  route(signUpContract, async ({ body, t, request, setCookie }) => {
    await requireSignUpOpen();
    await countSignUp(request.headers);
    const account = await signUp(body, { role: "USER", language: t.language });
    setCookie(await startSession(account.id, request.headers));
    return created(toUserResource(account));
  }),
  route(
    replaceOwnUserContract,
    async ({ caller, body }) => toUserResource(await replaceAccount(caller, "me", body)),
    async ({ caller }) => toUserResource(await getAccount(caller, "me")),
  ),
);
