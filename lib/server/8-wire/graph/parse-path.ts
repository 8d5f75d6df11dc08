import { compile, jsonpath, JSONPathError, TokenKind } from "json-p3";
import { violationAt, type MessageValues } from "@/lib/contract/violations";
import { invalid, type ApiError } from "@/lib/server/1-runtime/answers/api-error";

const { expressions, selectors } = jsonpath;
type Expression = jsonpath.expressions.FilterExpression;

const MIRRORED = { "==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;
export type Comparison = keyof typeof MIRRORED;
export type Literal = string | number | boolean | null;

export type Condition =
  | { kind: "AND" | "OR"; parts: Condition[] }
  | { kind: "NOT"; part: Condition }
  | { kind: "HAS"; field: string[] }
  | { kind: "COMPARE"; field: string[]; comparison: Comparison; value: Literal };

/** A name, or a filter on what the path has reached so far. */
export type Segment = string | Condition;

export function badPath(name: string, values?: MessageValues): ApiError {
  return invalid(violationAt("like", name, values));
}

function onlySelector({
  token,
  selectors: [selector, ...more],
}: jsonpath.JSONPathSegment): jsonpath.JSONPathSelector {
  if (!selector || more.length > 0 || token.kind === TokenKind.DDOT) throw badPath("pathSubset");
  return selector;
}

function fieldOf(expression: Expression): string[] {
  if (!(expression instanceof expressions.RelativeQuery)) throw badPath("pathSubset");
  return expression.path.segments.map(onlySelector).map((selector) => {
    if (!(selector instanceof selectors.NameSelector)) throw badPath("pathSubset");
    return selector.name;
  });
}

function literalOf(expression: Expression): Literal {
  if (!(expression instanceof expressions.FilterExpressionLiteral)) throw badPath("pathSubset");
  return (expression as { value?: Literal }).value ?? null;
}

function conditionOf(expression: Expression): Condition {
  if (expression instanceof expressions.LogicalExpression)
    return conditionOf(expression.expression);
  if (expression instanceof expressions.PrefixExpression)
    return { kind: "NOT", part: conditionOf(expression.right) };
  if (!(expression instanceof expressions.InfixExpression))
    return { kind: "HAS", field: fieldOf(expression) };
  const { left, operator, right } = expression;
  if (expression.logical)
    return { kind: operator === "&&" ? "AND" : "OR", parts: [left, right].map(conditionOf) };
  if (!(operator in MIRRORED)) throw badPath("pathSubset");
  const comparison = operator as Comparison;
  return left instanceof expressions.FilterExpressionLiteral
    ? {
        kind: "COMPARE",
        field: fieldOf(right),
        comparison: MIRRORED[comparison],
        value: literalOf(left),
      }
    : { kind: "COMPARE", field: fieldOf(left), comparison, value: literalOf(right) };
}

/** The library only parses: what it gives is turned into plain data, and nothing is run. */
export function parsePath(path: string): Segment[] {
  try {
    return compile(path)
      .segments.map(onlySelector)
      .flatMap((selector): Segment[] => {
        if (selector instanceof selectors.WildcardSelector) return [];
        if (selector instanceof selectors.NameSelector) return [selector.name];
        if (selector instanceof selectors.FilterSelector) return [conditionOf(selector.expression)];
        throw badPath("pathSubset");
      });
  } catch (error) {
    throw error instanceof JSONPathError
      ? badPath("pathSyntax", { place: error.token.index + 1 })
      : error;
  }
}
