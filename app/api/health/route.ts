import { getHealthContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

const ALIVE = { status: "ok" } as const;

/** Outside the wrapper, which would look up the caller: this must do no other work. */
export function GET(): Response {
  return Response.json(ALIVE);
}

export const HEAD = GET;

export const { POST, PUT, PATCH, DELETE, OPTIONS } = methods(route(getHealthContract, () => ALIVE));
