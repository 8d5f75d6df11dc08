import { scopeNeededFor } from "@/lib/contract/route-contract";
import { answerSchemas } from "./answer-schemas";
import { OPERATIONS, type Operation, type Part } from "./operations";
import { parametersOf, SHARED_PARAMETERS } from "./parameters";
import { bodySchemas, requestBodyOf } from "./request-bodies";
import { responsesOf, SHARED_RESPONSES } from "./responses";
import { TAG_LIST, tagOf } from "./tags";

const API_VERSION = "1";

const DESCRIPTION = `A stock market game with virtual money. [\`GET /api\`](/api) links to everything.

- A browser that is signed in to [the app](/) is signed in here too, and what it sends takes effect.
  A program sends a personal token from the account page.
- Users, markets, exchanges and instruments go by name, such as \`me\`, \`EUROPE\` or \`AAPL\`, and
  the open game is \`open\`. Other ids are opaque.
- Money, prices, rates and quantities are decimal strings. A JSON number is accepted on input.
- \`Accept\`, or the suffix \`.json\`, \`.xml\` or \`.csv\` on a path, picks the format.
  In XML, a list's element holds an \`item\` for each of its values.
- A later release may add routes, fields, enum values and events. Ignore those that you do not know.
- Every path also answers OPTIONS, and HEAD where it has GET.`;

const WHO = { anyone: "Needs no sign-in.", member: "Needs a sign-in.", admin: "For admins." };
const TOKENS = {
  READ: "Any token may call it.",
  TRADE: "A token needs the scope TRADE.",
  NONE: "No token may call it.",
};

function describe(operation: Operation): Part {
  const { id, summary, access } = operation;
  const scope = scopeNeededFor(operation);
  return {
    operationId: id,
    tags: [tagOf(operation)],
    summary,
    description: `${WHO[access]} ${TOKENS[scope]}`,
    // `security` cannot tell a member from an admin.
    "x-access": access,
    security: [
      ...(access === "anyone" ? [{}] : []),
      { cookie: [] },
      ...(scope === "NONE" ? [] : [{ token: [scope] }]),
    ],
    parameters: parametersOf(operation),
    requestBody: requestBodyOf(operation),
    responses: responsesOf(operation),
  };
}

function describeAll(): { paths: Part; schemas: Part } {
  const paths: Record<string, Part> = {};
  for (const operation of OPERATIONS)
    (paths[`/api${operation.path}`] ??= {})[operation.method.toLowerCase()] = describe(operation);
  const schemas = Object.entries({ ...answerSchemas(), ...bodySchemas() });
  return {
    paths,
    schemas: Object.fromEntries(schemas.sort(([one], [other]) => one.localeCompare(other, "en"))),
  };
}

let described: ReturnType<typeof describeAll> | undefined;

/** Made from the contracts. Only the name of the sign-in cookie differs between installs. */
export function openApiDocument(cookieName: string): Part & { openapi: string } {
  const { paths, schemas } = (described ??= describeAll());
  return {
    openapi: "3.1.0",
    info: {
      title: "Paper Street",
      version: API_VERSION,
      description: DESCRIPTION,
      license: { name: "MIT", identifier: "MIT" },
    },
    tags: TAG_LIST,
    paths,
    components: {
      schemas,
      parameters: SHARED_PARAMETERS,
      responses: SHARED_RESPONSES,
      securitySchemes: {
        token: {
          type: "http",
          scheme: "bearer",
          description: "A personal token, of the scope READ or TRADE. TRADE includes READ.",
        },
        cookie: {
          type: "apiKey",
          in: "cookie",
          name: cookieName,
          description: "Set by `POST /api/users/login`. A browser sends it by itself.",
        },
      },
    },
  };
}
