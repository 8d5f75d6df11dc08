/** Names the user that a page was drawn for. The server refuses anybody else, a visitor too. */
export const EXPECTED_USER_HEADER = "Expected-User";
