import { resetGamePasswordsContract } from "@/lib/contract/rosters";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { resetGamePasswords } from "@/lib/server/rosters/reset-passwords";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(resetGamePasswordsContract, async ({ caller, params }) => ({
    slips: await resetGamePasswords(caller, params.id),
  })),
);
