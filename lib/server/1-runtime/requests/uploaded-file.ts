export interface UploadedFile {
  name: string;
  bytes: Buffer;
}
