const CONVERTER = /^ +inst\._zod\.processJSONSchema = .*;$/gm;
const METHODS = /^import \{ (\w+), (\w+) \} from "\.\.\/core\/to-json-schema\.js";$/m;
const REFUSAL = '() => () => { throw new Error("JSON Schema is made on the server only"); }';

/**
 * A loader for zod's classic/schemas.js in browser bundles. Every schema there carries its
 * conversion to JSON Schema, which only the OpenAPI document needs and no bundler can drop.
 * Validation is untouched. Should zod spell these lines otherwise, they simply stay.
 *
 * @param {string} source
 */
module.exports = (source) =>
  source.replace(CONVERTER, "").replace(METHODS, `const $1 = ${REFUSAL}, $2 = $1;`);
