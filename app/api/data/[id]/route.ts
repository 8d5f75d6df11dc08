import {
  changeObjectContract,
  deleteObjectContract,
  getObjectContract,
} from "@/lib/contract/graph";
import { changeObject, deleteObject } from "@/lib/server/8-wire/graph/change-object";
import { readAlone, readObject } from "@/lib/server/8-wire/graph/read-graph";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getObjectContract, ({ params, query, url, ...reader }) =>
    readObject(reader, params.id, { ...query, url }),
  ),
  route(
    changeObjectContract,
    async (input) => {
      await changeObject(input, input.params.id, input.body);
      return readAlone(input);
    },
    readAlone,
  ),
  route(deleteObjectContract, ({ params, ...reader }) => deleteObject(reader, params.id)),
);
