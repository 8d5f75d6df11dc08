import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";

/** The document leaves room for a later release's fields. This release may send none but those listed. */
function closed(components) {
  return JSON.parse(JSON.stringify(components), (_name, part) =>
    part?.type === "object" && part.properties ? { additionalProperties: false, ...part } : part,
  );
}

/** For an OpenAPI document, a function that lists how a value breaks one of its named schemas. */
export function schemaChecker(document) {
  const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false, inlineRefs: false });
  addFormats(ajv);
  ajv.addVocabulary(["components", "xml"]);
  ajv.addSchema({ components: closed(document.components) }, "document");
  return ({ $ref }, value): string[] => {
    const check = ajv.getSchema(`document${$ref}`);
    if (check(value)) return [];
    return check.errors.map(
      ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
    );
  };
}
