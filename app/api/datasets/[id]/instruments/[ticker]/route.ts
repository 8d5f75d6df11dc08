import { deleteDatasetInstrumentContract } from "@/lib/contract/datasets";
import { deleteInstrument } from "@/lib/server/4-prices/datasets/datasets";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(deleteDatasetInstrumentContract, ({ caller, params }) =>
    deleteInstrument(caller, params.id, params.ticker),
  ),
);
