import { createFirstAdminContract } from "@/lib/contract/users";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { startSession } from "@/lib/server/2-callers/sessions";
import { createFirstAdmin } from "@/lib/server/7-features/accounts/first-admin";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(createFirstAdminContract, async ({ body, t, request, setCookie }) => {
    const account = await createFirstAdmin(body, t.language);
    setCookie(await startSession(account.id, request.headers));
    return created(toUserResource(account));
  }),
);
