import * as z from "zod";
import { linksSchema, wholeNumberParam } from "./fields";
import { pageInfoSchema } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_OBJECTS_A_PAGE = 1_000;
export const MAX_OBJECTS_A_WRITE = 100;
export const MAX_IDS = 200;

export const GRAPH_TYPES = [
  ...["user", "game", "portfolio", "order", "transaction", "dataset"],
  ...["activity", "like", "comment", "watch", "alert"],
  ...["stock", "index", "exchange", "market", "industry"],
] as const;
export type GraphTypeName = (typeof GRAPH_TYPES)[number];

const graphIdSchema = z.string().min(1).max(100);
const referenceSchema = z.object({ "@id": z.string(), "@type": z.enum(GRAPH_TYPES) });
export type GraphReference = z.infer<typeof referenceSchema>;

/** The fields of its type's own route, without links, and a reference for each relation. */
const objectSchema = z.looseObject({ ...referenceSchema.shape, "@hash": z.string() });
export type GraphObject = z.infer<typeof objectSchema>;

const answerSchema = z.object({
  /** One of these two: the object that was asked for, or those of the list that are on this page. */
  "@id": z.string().optional(),
  "@list": z.array(referenceSchema).optional(),
  /** After a POST, the id that each temporary one became. */
  "@ids": z.record(z.string(), z.string()).optional(),
  /** An expanded list was too long, and holds only its newest items. */
  "@partial": z.literal(true).optional(),
  "@context": z.record(z.string(), objectSchema),
  page: pageInfoSchema,
  links: linksSchema,
});
export type GraphAnswer = z.infer<typeof answerSchema>;

const readingQuery = z.object({
  expand: wholeNumberParam(0, 2).default(0),
  page: wholeNumberParam(0, 1_000).default(0),
});
export type GraphReading = z.infer<typeof readingQuery>;

const sentObjectSchema = z.record(z.string(), z.unknown());
export type SentObject = z.infer<typeof sentObjectSchema>;

const graphRoute = { access: "member", jsonOnly: true, response: answerSchema } as const;

export const findObjectsContract = defineRoute({
  ...graphRoute,
  method: "GET",
  path: "/data",
  summary: "Read objects by `id`, or those that match the JSONPath in `like`",
  query: readingQuery
    .extend({
      id: z.array(graphIdSchema).max(MAX_IDS).optional(),
      like: z.string().max(500).optional(),
    })
    .refine(({ id, like }) => (id === undefined) !== (like === undefined), {
      path: ["id"],
      ...violation("exactlyOne", { options: "id, like" }),
    }),
});
export const getObjectContract = defineRoute({
  ...graphRoute,
  method: "GET",
  path: "/data/{id}",
  summary: "Read an object of any type, and with `expand` its relations",
  query: readingQuery,
});

// A token also needs the scope of each object's own route.

const tooMany = violation("tooMany", { max: MAX_OBJECTS_A_WRITE });
export const createObjectsContract = defineRoute({
  ...graphRoute,
  method: "POST",
  idempotent: true,
  statuses: [201],
  tokenScope: "TRADE",
  path: "/data",
  summary: "Create several objects in order, all or none",
  query: readingQuery,
  body: z.strictObject({
    /** Objects, or references into `@context`. Left out, it is all of `@context`. */
    "@list": z
      .array(sentObjectSchema)
      .refine(({ length }) => length <= MAX_OBJECTS_A_WRITE, tooMany)
      .optional(),
    "@context": z
      .record(z.string(), sentObjectSchema)
      .refine((context) => Object.keys(context).length <= MAX_OBJECTS_A_WRITE, tooMany)
      .optional(),
  }),
});
export type NewObjects = z.infer<typeof createObjectsContract.body>;

export const changeObjectContract = defineRoute({
  ...graphRoute,
  method: "PATCH",
  tokenScope: "TRADE",
  path: "/data/{id}",
  summary: "Merge fields into an object; with `@hash`, only if it is unchanged",
  body: z.looseObject({ "@hash": z.string().optional() }),
});
export const setObjectFieldContract = defineRoute({
  ...graphRoute,
  method: "PATCH",
  tokenScope: "TRADE",
  path: "/data/{id}/{field}",
  summary: "Set one field of an object to `@value`",
  body: z.strictObject({ "@value": z.json(), "@hash": z.string().optional() }),
});
export const deleteObjectContract = defineRoute({
  method: "DELETE",
  tokenScope: "TRADE",
  path: "/data/{id}",
  summary: "Do what DELETE does on the object's own route",
  access: "member",
});
