import * as z from "zod";
import { instantSchema } from "./fields";
import { defineRoute } from "./route-contract";

const serviceFailureSchema = z.object({
  service: z.enum(["IDENTITY", "MAIL"]),
  date: instantSchema,
  reasonCode: z.string(),
  /** The cause and its remedy, in the caller's language. */
  reason: z.string(),
});
export type ServiceFailure = z.infer<typeof serviceFailureSchema>;
export type Service = ServiceFailure["service"];

export const getServiceFailuresContract = defineRoute({
  method: "GET",
  path: "/service-failures",
  summary: "Read why the identity provider or the mail server failed, if its last use did",
  access: "admin",
  response: z.object({ failures: z.array(serviceFailureSchema) }),
});
