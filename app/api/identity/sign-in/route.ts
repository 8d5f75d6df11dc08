import { startIdentitySignInContract } from "@/lib/contract/identity";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { startSignIn } from "@/lib/server/identity/departure";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(startIdentitySignInContract, async ({ body, request, setCookie }) => {
    const { url, cookie } = await startSignIn(request.headers, body.next);
    setCookie(cookie);
    return { url };
  }),
);
