import { handInContract, takeBackContract } from "@/lib/contract/submissions";
import { handIn, takeBack } from "@/lib/server/7-features/coursework/answers";
import { getSubmission } from "@/lib/server/7-features/coursework/submissions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    handInContract,
    ({ caller, params, t }) => handIn(caller, params, t),
    ({ caller, params, t }) => getSubmission(caller, params, t),
  ),
  route(takeBackContract, ({ caller, params, t }) => takeBack(caller, params, t)),
);
