import { ApiError } from "../answers/api-error";
import { run } from "../database/database";

export const RETRY_AFTER_SECONDS = 5;

export function databaseUnavailable(): ApiError {
  return new ApiError(503, "generic.unavailable", {
    headers: { "retry-after": String(RETRY_AFTER_SECONDS) },
  });
}

export function databaseAnswers(): Promise<boolean> {
  return run({ name: "ready", text: "SELECT 1" }, []).then(
    () => true,
    () => false,
  );
}

export async function requireDatabase(): Promise<void> {
  if (!(await databaseAnswers())) throw databaseUnavailable();
}
