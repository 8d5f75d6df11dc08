import { changePupilContract } from "@/lib/contract/pupils";
import { changePupil, readPupil } from "@/lib/server/7-features/rosters/name-pupils";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    changePupilContract,
    ({ caller, params, body }) => changePupil(caller, params.id, body),
    ({ caller, params }) => readPupil(caller, params.id),
  ),
);
