import { requestPasswordResetContract } from "@/lib/contract/password-resets";
import { Reply } from "@/lib/server/1-runtime/answers/reply";
import { requestResetMail } from "@/lib/server/7-features/accounts/reset-mail";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(requestPasswordResetContract, async ({ body, request }) => {
    await requestResetMail(body.email, request.headers);
    return new Reply(202, {}, undefined);
  }),
);
