import { ApiError } from "@/lib/server/http/api-error";
import { everyMethod } from "@/lib/server/http/methods";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = everyMethod(() =>
  Promise.reject(new ApiError(404, "generic.not.found")),
);
