import { deleteDatasetRatesContract } from "@/lib/contract/datasets";
import { deleteRates } from "@/lib/server/4-prices/datasets/datasets";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(deleteDatasetRatesContract, ({ caller, params }) => deleteRates(caller, params.id)),
);
