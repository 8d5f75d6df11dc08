import {
  getIdentityLinkContract,
  startIdentityLinkContract,
  unlinkIdentityContract,
} from "@/lib/contract/identity";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { startLink } from "@/lib/server/identity/departure";
import { getLink, unlinkAccount } from "@/lib/server/identity/link";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIdentityLinkContract, ({ caller }) => getLink(caller)),
  route(startIdentityLinkContract, async ({ caller, body, request, setCookie }) => {
    const { url, cookie } = await startLink(caller, request.headers, body.currentPassword);
    setCookie(cookie);
    return { url };
  }),
  route(unlinkIdentityContract, ({ caller }) => unlinkAccount(caller)),
);
