import type * as z from "zod";

export type MessageValues = Record<string, string | number>;

/** A broken rule, not yet put into any language. Forms and routes both get theirs from here. */
export interface Violation {
  field: string;
  i18nKey: string;
  values?: MessageValues;
}

const PREFIX = "error.field.";

export function violationAt(field: string, name: string, values?: MessageValues): Violation {
  return { field, i18nKey: PREFIX + name, values };
}

/** The options that make a zod refinement report the message `error.field.<name>`. */
export function violation(
  name: string,
  values: MessageValues = {},
): { message: string; params: MessageValues } {
  return { message: PREFIX + name, params: values };
}

const TYPE_MESSAGES: Readonly<Record<string, string>> = {
  string: "text",
  number: "number",
  int: "wholeNumber",
  boolean: "boolean",
  object: "object",
};
const FORMAT_MESSAGES: Readonly<Record<string, string>> = { email: "email", date: "day" };

function describe(issue: z.core.$ZodIssue): [name: string, values?: MessageValues] {
  const missing = issue.input === undefined || issue.input === null;
  switch (issue.code) {
    case "invalid_type":
      return [missing ? "required" : (TYPE_MESSAGES[issue.expected] ?? "invalid")];
    case "invalid_value":
      return ["oneOf", { options: issue.values.join(", ") }];
    case "invalid_format":
      return [FORMAT_MESSAGES[issue.format] ?? "invalid"];
    case "too_small":
      if (issue.origin !== "string") return ["atLeast", { min: Number(issue.minimum) }];
      return issue.minimum === 1 ? ["required"] : ["tooShort", { min: Number(issue.minimum) }];
    case "too_big":
      return [issue.origin === "string" ? "tooLong" : "atMost", { max: Number(issue.maximum) }];
    default:
      return ["invalid"];
  }
}

function violationsOf(issue: z.core.$ZodIssue): Violation[] {
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => violationAt([...issue.path, key].join("."), "unknown"));
  }
  const field = issue.path.join(".");
  if (!issue.message.startsWith(PREFIX)) return [violationAt(field, ...describe(issue))];
  const values = issue.code === "custom" ? (issue.params as MessageValues | undefined) : undefined;
  return [{ field, i18nKey: issue.message, values }];
}

export type Validated<T> = { ok: true; value: T } | { ok: false; violations: Violation[] };

export function validate<S extends z.ZodType>(schema: S, input: unknown): Validated<z.output<S>> {
  // The input is asked for only to tell a missing value from a wrong one.
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return { ok: true, value: result.data };
  return { ok: false, violations: result.error.issues.flatMap(violationsOf) };
}
