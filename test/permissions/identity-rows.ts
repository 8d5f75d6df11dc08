export const IDENTITY_ROWS = {
  "GET /sign-in-options": ["200 200 200 200 200 200"],
};
