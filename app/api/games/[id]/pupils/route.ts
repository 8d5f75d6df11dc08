import { enrolPupilsContract } from "@/lib/contract/rosters";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { enrolPupils } from "@/lib/server/rosters/enrol-pupils";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(enrolPupilsContract, ({ caller, params, body }) => enrolPupils(caller, params.id, body)),
);
