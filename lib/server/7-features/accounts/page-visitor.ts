import type { Language } from "@/lib/contract/language";
import type { UserResource } from "@/lib/contract/users";
import { anonymousLanguage } from "@/lib/server/1-runtime/requests/request-language";
import { cookieCaller } from "@/lib/server/2-callers/sessions";
import { getAccount } from "./account";
import { toUserResource } from "./user-resource";

/** Who is asking for a page, and in which language to draw it. */
export async function pageVisitor(
  headers: Headers,
): Promise<{ user: UserResource | null; language: Language }> {
  const caller = await cookieCaller(headers);
  if (caller)
    return { user: toUserResource(await getAccount(caller, "me")), language: caller.language };
  return { user: null, language: anonymousLanguage(headers) };
}
