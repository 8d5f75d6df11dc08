import { createObjectsContract, findObjectsContract } from "@/lib/contract/graph";
import { createObjects } from "@/lib/server/graph/create-objects";
import { readObjects } from "@/lib/server/graph/read-graph";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(findObjectsContract, ({ query, url, ...reader }) =>
    readObjects(reader, query, { ...query, url }),
  ),
  route(createObjectsContract, async ({ query, url, body, request, ...reader }) =>
    created(await createObjects(reader, body, request.headers, { ...query, url })),
  ),
);
