import { getOpenApiContract } from "@/lib/contract/service";
import { cookieName } from "@/lib/server/accounts/sessions";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { openApiDocument } from "@/lib/server/openapi/document";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getOpenApiContract, async () => openApiDocument(await cookieName())),
);
