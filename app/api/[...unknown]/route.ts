import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { everyMethod } from "@/lib/server/8-wire/http/methods";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = everyMethod(() =>
  Promise.reject(new ApiError(404, "generic.not.found")),
);
