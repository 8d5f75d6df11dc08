import { listUsersContract, replaceOwnUserContract, signUpContract } from "@/lib/contract/users";
import { getAccount, listAccounts } from "@/lib/server/accounts/account";
import { replaceAccount } from "@/lib/server/accounts/change-account";
import { requireSignUpOpen } from "@/lib/server/accounts/install-settings";
import { startSession } from "@/lib/server/accounts/sessions";
import { signUp } from "@/lib/server/accounts/sign-up";
import { countSignUp } from "@/lib/server/accounts/sign-up-limit";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { methods } from "@/lib/server/http/methods";
import { mapSlice } from "@/lib/server/http/paging";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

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
