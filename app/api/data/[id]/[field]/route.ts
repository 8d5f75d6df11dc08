import { setObjectFieldContract } from "@/lib/contract/graph";
import { setField } from "@/lib/server/8-wire/graph/change-object";
import { readAlone } from "@/lib/server/8-wire/graph/read-graph";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    setObjectFieldContract,
    async (input) => {
      await setField(input, input.params.id, input.params.field, input.body);
      return readAlone(input);
    },
    readAlone,
  ),
);
