const ANYONE = "200 200 200 200 200 200";

export const DOCS_ROWS = {
  "GET /openapi": [ANYONE],
  "GET /docs": [ANYONE],
  "GET /docs/{name}": [ANYONE, () => ({ name: "swagger-ui.css" })],
};
