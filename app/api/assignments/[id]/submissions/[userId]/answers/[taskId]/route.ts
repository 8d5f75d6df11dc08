import { saveAnswerContract } from "@/lib/contract/submissions";
import { getAnswer, saveAnswer } from "@/lib/server/7-features/coursework/answers";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    saveAnswerContract,
    ({ caller, params, body }) => saveAnswer(caller, params, body),
    ({ caller, params, t }) => getAnswer(caller, params, t),
  ),
);
