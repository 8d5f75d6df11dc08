import { listPupilsContract } from "@/lib/contract/pupils";
import { enrolPupilsContract } from "@/lib/contract/rosters";
import { hrefOf } from "@/lib/contract/route-contract";
import { Reply } from "@/lib/server/1-runtime/answers/reply";
import { enrolPupils } from "@/lib/server/7-features/rosters/enrol-pupils";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(enrolPupilsContract, async ({ caller, params, body }) => {
    const enrolled = await enrolPupils(caller, params.id, body);
    return new Reply(201, enrolled, hrefOf(listPupilsContract, {}, { game: params.id }));
  }),
);
