import { readmitMemberContract } from "@/lib/contract/members";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { readmit } from "@/lib/server/7-features/hosting/former-members";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(readmitMemberContract, async ({ caller, params, body }) =>
    created(await readmit(caller, params.id, body.userId)),
  ),
);
