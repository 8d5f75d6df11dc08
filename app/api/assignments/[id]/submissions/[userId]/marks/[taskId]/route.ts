import { markTaskContract } from "@/lib/contract/submissions";
import { markTask } from "@/lib/server/7-features/coursework/marks";
import { getSubmission } from "@/lib/server/7-features/coursework/submissions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    markTaskContract,
    ({ caller, params, body, t }) => markTask(caller, params, body, t),
    ({ caller, params, t }) => getSubmission(caller, params, t),
  ),
);
