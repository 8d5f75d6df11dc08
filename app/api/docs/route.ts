import { getDocsContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";
import { docsPage } from "@/lib/server/8-wire/openapi/docs-page";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDocsContract, docsPage),
);
