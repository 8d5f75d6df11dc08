import * as z from "zod";
import { linksSchema, wholeNumberParam } from "./fields";
import { violation } from "./violations";

export const DEFAULT_PAGE_SIZE = 10;
export const MAX_PAGE_SIZE = 200;
const MAX_PAGE = 1_000_000;

export interface Sort<Field extends string> {
  field: Field;
  direction: "asc" | "desc";
}

export interface PageRequest {
  page: number;
  size: number;
}

interface PagingShape<Field extends string> {
  page: z.ZodDefault<z.ZodType<number, string | number>>;
  size: z.ZodDefault<z.ZodType<number, string | number>>;
  sort: z.ZodDefault<z.ZodType<Sort<Field>, string>>;
}

/** The query parameters of a list. It is sorted by the first of `fields` unless `sort` is sent. */
export function pagingParams<const Field extends string>(
  fields: readonly [Field, ...Field[]],
  defaultDirection: "asc" | "desc" = "asc",
): PagingShape<Field> {
  const sort = z.string().transform((text, context): Sort<Field> => {
    const [name, order = "asc", ...extra] = text.split(",");
    const field = fields.find((candidate) => candidate === name);
    const direction = order.toLowerCase();
    if (field && extra.length === 0 && (direction === "asc" || direction === "desc")) {
      return { field, direction };
    }
    context.addIssue({ code: "custom", ...violation("sort", { options: fields.join(", ") }) });
    return z.NEVER;
  });
  return {
    page: wholeNumberParam(0, MAX_PAGE).default(0),
    size: wholeNumberParam(1, MAX_PAGE_SIZE).default(DEFAULT_PAGE_SIZE),
    sort: sort
      .meta({ enum: fields.flatMap((field) => [field, `${field},asc`, `${field},desc`]) })
      .default({ field: fields[0], direction: defaultDirection }),
  };
}

export const pageInfoSchema = z.object({
  size: z.int(),
  totalElements: z.int(),
  totalPages: z.int(),
  number: z.int(),
});

export function pageSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{
  content: z.ZodArray<Item>;
  page: typeof pageInfoSchema;
  links: typeof linksSchema;
}> {
  return z.object({ content: z.array(item), page: pageInfoSchema, links: linksSchema });
}

export type Page<Item> = z.infer<ReturnType<typeof pageSchema<z.ZodType<Item>>>>;
