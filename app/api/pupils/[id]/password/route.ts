import { resetPupilPasswordContract } from "@/lib/contract/rosters";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { resetPassword } from "@/lib/server/rosters/reset-passwords";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(resetPupilPasswordContract, ({ caller, params }) => resetPassword(caller, params.id)),
);
