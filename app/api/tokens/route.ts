import { createTokenContract, listTokensContract } from "@/lib/contract/tokens";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { createToken, listTokens } from "@/lib/server/7-features/accounts/tokens";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listTokensContract, async ({ caller, query, page }) =>
    page(await listTokens(caller, query)),
  ),
  route(createTokenContract, async ({ caller, body }) => created(await createToken(caller, body))),
);
