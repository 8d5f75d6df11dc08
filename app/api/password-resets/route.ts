import { requestPasswordResetContract } from "@/lib/contract/password-resets";
import { requestResetMail } from "@/lib/server/accounts/reset-mail";
import { Reply } from "@/lib/server/http/reply";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(requestPasswordResetContract, async ({ body, request }) => {
    await requestResetMail(body.email, request.headers);
    return new Reply(202, {}, undefined);
  }),
);
