import { getOpenApiContract } from "@/lib/contract/service";
import { cookieName } from "@/lib/server/2-callers/sessions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";
import { openApiDocument } from "@/lib/server/8-wire/openapi/document";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getOpenApiContract, async () => openApiDocument(await cookieName())),
);
