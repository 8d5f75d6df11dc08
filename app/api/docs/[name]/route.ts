import { getDocsFileContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { docsFile } from "@/lib/server/openapi/docs-page";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDocsFileContract, ({ params }) => docsFile(params.name)),
);
