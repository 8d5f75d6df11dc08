import {
  changeAssignmentContract,
  deleteAssignmentContract,
  getAssignmentContract,
} from "@/lib/contract/assignments";
import {
  changeAssignment,
  deleteAssignment,
  getAssignment,
} from "@/lib/server/7-features/coursework/assignments";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getAssignmentContract, ({ caller, params, t }) => getAssignment(caller, params.id, t)),
  route(
    changeAssignmentContract,
    ({ caller, params, body, t }) => changeAssignment(caller, params.id, body, t),
    ({ caller, params, t }) => getAssignment(caller, params.id, t),
  ),
  route(deleteAssignmentContract, ({ caller, params }) => deleteAssignment(caller, params.id)),
);
