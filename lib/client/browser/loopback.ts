/** Whether an address, with or without its scheme, works only on the computer that serves it. */
export function isLoopbackAddress(address: string): boolean {
  return /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])([:/]|$)/.test(address);
}
