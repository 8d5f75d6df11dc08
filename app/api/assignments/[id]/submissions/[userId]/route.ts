import { changeSubmissionContract, getSubmissionContract } from "@/lib/contract/submissions";
import { changeSubmission } from "@/lib/server/7-features/coursework/marks";
import { getSubmission } from "@/lib/server/7-features/coursework/submissions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getSubmissionContract, ({ caller, params, t }) => getSubmission(caller, params, t)),
  route(
    changeSubmissionContract,
    ({ caller, params, body, t }) => changeSubmission(caller, params, body, t),
    ({ caller, params, t }) => getSubmission(caller, params, t),
  ),
);
