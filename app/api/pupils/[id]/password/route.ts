import { resetPupilPasswordContract } from "@/lib/contract/pupils";
import { resetPassword } from "@/lib/server/7-features/rosters/reset-passwords";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(resetPupilPasswordContract, ({ caller, params }) => resetPassword(caller, params.id)),
);
