import { createFirstAdminContract } from "@/lib/contract/users";
import { createFirstAdmin } from "@/lib/server/accounts/first-admin";
import { startSession } from "@/lib/server/accounts/sessions";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(createFirstAdminContract, async ({ body, t, request, setCookie }) => {
    const account = await createFirstAdmin(body, t.language);
    setCookie(await startSession(account.id, request.headers));
    return created(toUserResource(account));
  }),
);
