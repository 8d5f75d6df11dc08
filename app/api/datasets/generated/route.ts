import { generateDatasetContract } from "@/lib/contract/generated-datasets";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { generateDataset } from "@/lib/server/4-prices/datasets/generate-dataset";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(generateDatasetContract, async ({ caller, body, t }) =>
    created(await generateDataset(caller, body, t)),
  ),
);
