import { createTokenContract, listTokensContract } from "@/lib/contract/tokens";
import { createToken, listTokens } from "@/lib/server/accounts/tokens";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listTokensContract, async ({ caller, query, page }) =>
    page(await listTokens(caller, query)),
  ),
  route(createTokenContract, async ({ caller, body }) => created(await createToken(caller, body))),
);
