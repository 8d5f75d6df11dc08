import { previewPasswordResetContract } from "@/lib/contract/password-resets";
import { ownerOfResetToken } from "@/lib/server/7-features/accounts/password-resets";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewPasswordResetContract, async ({ body }) => ({
    userId: await ownerOfResetToken(body.token),
  })),
);
