declare module "swagger-ui-dist/absolute-path.js" {
  /** The package's folder. */
  export default function absolutePath(): string;
}
