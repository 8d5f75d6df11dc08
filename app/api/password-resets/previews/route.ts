import { previewPasswordResetContract } from "@/lib/contract/password-resets";
import { ownerOfResetToken } from "@/lib/server/accounts/password-resets";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewPasswordResetContract, async ({ body }) => ({
    userId: await ownerOfResetToken(body.token),
  })),
);
