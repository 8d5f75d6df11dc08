import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";

/** For an OpenAPI document, a function that lists how a value breaks one of its named schemas. */
export function schemaChecker(document) {
  const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false, inlineRefs: false });
  addFormats(ajv);
  ajv.addVocabulary(["components", "xml"]);
  ajv.addSchema({ components: document.components }, "document");
  return ({ $ref }, value): string[] => {
    const check = ajv.getSchema(`document${$ref}`);
    if (check(value)) return [];
    return check.errors.map(
      ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
    );
  };
}
