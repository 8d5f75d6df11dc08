import { nameClassContract } from "@/lib/contract/pupils";
import { nameClass } from "@/lib/server/7-features/rosters/name-pupils";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(nameClassContract, ({ caller, params, body }) => nameClass(caller, params.id, body)),
);
