import { createAssignmentContract, listAssignmentsContract } from "@/lib/contract/assignments";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { createAssignment, listAssignments } from "@/lib/server/7-features/coursework/assignments";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listAssignmentsContract, async ({ caller, params, query, page, t }) =>
    page(await listAssignments(caller, params.id, query, t)),
  ),
  route(createAssignmentContract, async ({ caller, params, body, t }) =>
    created(await createAssignment(caller, params.id, body, t)),
  ),
);
