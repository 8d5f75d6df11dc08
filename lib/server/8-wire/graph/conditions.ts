import { decimalText } from "@/lib/contract/fields";
import type { GraphObject } from "@/lib/contract/graph";
import { Decimal } from "@/lib/domain/money/decimal";
import type { Comparison, Condition, Literal } from "./parse-path";

const HOLDS: Record<Comparison, (order: number) => boolean> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

function valueAt(value: unknown, field: readonly string[]): unknown {
  return field.reduce(
    (inner, name) =>
      typeof inner === "object" && inner !== null && Object.hasOwn(inner, name)
        ? (inner as Record<string, unknown>)[name]
        : undefined,
    value,
  );
}

/** NaN where the two cannot be compared. A decimal string meets a number as the exact number that it is. */
function orderOf(value: unknown, literal: Literal): number {
  if (value === literal) return 0;
  if (typeof value === "string" && typeof literal === "string") return value < literal ? -1 : 1;
  const isNumber = typeof value === "number" || decimalText.safeParse(value).success;
  return isNumber && typeof literal === "number"
    ? new Decimal(value as string | number).comparedTo(literal)
    : NaN;
}

/** It is asked of the object as the reader sees it, where a hidden field is simply not there. */
export function meets(object: GraphObject, condition: Condition): boolean {
  switch (condition.kind) {
    case "AND":
      return condition.parts.every((part) => meets(object, part));
    case "OR":
      return condition.parts.some((part) => meets(object, part));
    case "NOT":
      return !meets(object, condition.part);
    case "HAS":
      return valueAt(object, condition.field) !== undefined;
    case "COMPARE":
      return HOLDS[condition.comparison](
        orderOf(valueAt(object, condition.field), condition.value),
      );
  }
}

export function fieldsTestedBy(condition: Condition): string[] {
  if ("field" in condition) return [condition.field[0] ?? "@"];
  return ("parts" in condition ? condition.parts : [condition.part]).flatMap(fieldsTestedBy);
}

/** The texts of which `field` must be one for the condition to hold, if it says so much. */
export function valuesDemanded(condition: Condition, field: string): string[] | undefined {
  if (condition.kind === "COMPARE") {
    const { comparison, value } = condition;
    return comparison === "==" && typeof value === "string" && condition.field.join() === field
      ? [value]
      : undefined;
  }
  if (!("parts" in condition)) return undefined;
  const demands = condition.parts.map((part) => valuesDemanded(part, field));
  if (condition.kind === "AND") return demands.find((values) => values !== undefined);
  return demands.every((values) => values !== undefined) ? demands.flat() : undefined;
}
