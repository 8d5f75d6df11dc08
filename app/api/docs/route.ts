import { getDocsContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { docsPage } from "@/lib/server/openapi/docs-page";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDocsContract, docsPage),
);
