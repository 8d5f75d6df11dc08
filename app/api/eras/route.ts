import { listErasContract } from "@/lib/contract/eras";
import { describeEras } from "@/lib/server/4-prices/history/eras";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listErasContract, ({ caller, t }) => describeEras(caller, t)),
);
