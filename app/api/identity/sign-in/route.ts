import { startIdentitySignInContract } from "@/lib/contract/identity";
import { startSignIn } from "@/lib/server/7-features/identity/departure";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(startIdentitySignInContract, async ({ body, request, setCookie }) => {
    const { url, cookie } = await startSignIn(request.headers, body.next);
    setCookie(cookie);
    return { url };
  }),
);
