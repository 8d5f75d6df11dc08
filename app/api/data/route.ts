import { createObjectsContract, findObjectsContract } from "@/lib/contract/graph";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { createObjects } from "@/lib/server/8-wire/graph/create-objects";
import { readObjects } from "@/lib/server/8-wire/graph/read-graph";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(findObjectsContract, ({ query, url, ...reader }) =>
    readObjects(reader, query, { ...query, url }),
  ),
  route(createObjectsContract, async ({ query, url, body, request, ...reader }) =>
    created(await createObjects(reader, body, request.headers, { ...query, url })),
  ),
);
