import { getRootContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { rootLinks } from "@/lib/server/openapi/root-links";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getRootContract, ({ caller }) => ({ links: rootLinks(caller) })),
);
