// A dynamic import of "radix-ui" itself would fetch all of it.
export { DropdownMenu } from "radix-ui";
