import { getRootContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";
import { rootLinks } from "@/lib/server/8-wire/openapi/root-links";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getRootContract, ({ caller }) => ({ links: rootLinks(caller) })),
);
