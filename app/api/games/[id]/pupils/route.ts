import { enrolPupilsContract, listPupilsContract } from "@/lib/contract/rosters";
import { hrefOf } from "@/lib/contract/route-contract";
import { methods } from "@/lib/server/http/methods";
import { Reply } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { enrolPupils } from "@/lib/server/rosters/enrol-pupils";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(enrolPupilsContract, async ({ caller, params, body }) => {
    const enrolled = await enrolPupils(caller, params.id, body);
    return new Reply(201, enrolled, hrefOf(listPupilsContract, {}, { game: params.id }));
  }),
);
