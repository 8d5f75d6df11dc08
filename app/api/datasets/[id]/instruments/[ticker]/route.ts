import { deleteDatasetInstrumentContract } from "@/lib/contract/datasets";
import { deleteInstrument } from "@/lib/server/datasets/datasets";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(deleteDatasetInstrumentContract, ({ caller, params }) =>
    deleteInstrument(caller, params.id, params.ticker),
  ),
);
