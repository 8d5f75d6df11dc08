import { ApiError } from "../http/api-error";
import { run } from "./database";

export async function requireDatabase(): Promise<void> {
  await run({ name: "ready", text: "SELECT 1" }, []).catch(() => {
    throw new ApiError(503, "generic.unavailable");
  });
}
