import {
  getIdentityLinkContract,
  startIdentityLinkContract,
  unlinkIdentityContract,
} from "@/lib/contract/identity";
import { startLink } from "@/lib/server/7-features/identity/departure";
import { getLink, unlinkAccount } from "@/lib/server/7-features/identity/link";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIdentityLinkContract, ({ caller }) => getLink(caller)),
  route(startIdentityLinkContract, async ({ caller, body, request, setCookie }) => {
    const { url, cookie } = await startLink(caller, request.headers, body.currentPassword);
    setCookie(cookie);
    return { url };
  }),
  route(unlinkIdentityContract, ({ caller }) => unlinkAccount(caller)),
);
