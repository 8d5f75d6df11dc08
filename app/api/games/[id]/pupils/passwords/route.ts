import { resetGamePasswordsContract } from "@/lib/contract/pupils";
import { resetGamePasswords } from "@/lib/server/7-features/rosters/reset-passwords";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(resetGamePasswordsContract, async ({ caller, params, query }) => ({
    slips: await resetGamePasswords(caller, params.id, query),
  })),
);
