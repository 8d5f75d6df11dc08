import * as z from "zod";
import { errorInfoSchema } from "@/lib/contract/error-info";
import type { Parsed, RouteContract } from "@/lib/contract/route-contract";
import { ApiRefusal, ApiUnreachable } from "./errors";
import { tolerant } from "./tolerant-schema";

/** A GET route without a schema answers with a file, such as a picture. */
export type Answer<C extends RouteContract> = C extends { response: z.ZodType }
  ? Parsed<C, "response">
  : C extends { method: "GET" }
    ? Blob
    : undefined;

export function answersWithFile(contract: RouteContract): boolean {
  return contract.method === "GET" && !contract.response;
}

/** Checks JSON against its schema. Fields that the schema does not know are dropped. */
export function readJson<S extends z.ZodType>(
  schema: S,
  text: string,
  status: number,
): z.output<S> {
  try {
    return z.parse(tolerant(schema), text === "" ? undefined : JSON.parse(text)) as z.output<S>;
  } catch (cause) {
    throw new ApiUnreachable(cause, status);
  }
}

export async function readRefusal(response: Response): Promise<ApiRefusal> {
  return new ApiRefusal(readJson(errorInfoSchema, await response.text(), response.status));
}

export async function readAnswer(contract: RouteContract, response: Response): Promise<unknown> {
  if (!response.ok) throw await readRefusal(response);
  if (answersWithFile(contract)) return response.blob();
  const text = await response.text();
  return contract.response && readJson(contract.response, text, response.status);
}
