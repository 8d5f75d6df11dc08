import { generateDatasetContract } from "@/lib/contract/generated-datasets";
import { generateDataset } from "@/lib/server/datasets/generate/generate-dataset";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(generateDatasetContract, async ({ caller, body, t }) =>
    created(await generateDataset(caller, body, t)),
  ),
);
