import { once } from "node:events";
import net from "node:net";
import { causeOf, CommandError, errorCode } from "./command-error";

export const LOOPBACK = "127.0.0.1";

function explain(error: unknown, port: number, host: string): string {
  switch (errorCode(error)) {
    case "EADDRINUSE":
      return `Port ${port} is already in use; stop the program that has it, or set PORT to another.`;
    case "EACCES":
      return `This user may not listen on port ${port}; set PORT to 1024 or higher.`;
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `HOST is ${host}, which is not an address of this machine.`;
    default:
      return `Cannot listen on ${host} port ${port} (${causeOf(error)}); check HOST and PORT.`;
  }
}

/** Starts a server listening, or throws a CommandError that says why it cannot. */
export async function listen(server: net.Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new CommandError(explain(error, port, host));
  }
}

/** Listens for a moment to prove that a port is free, and answers it. Port 0 stands for any. */
export async function probePort(port: number, host: string): Promise<number> {
  const server = net.createServer((socket) => socket.destroy());
  await listen(server, port, host);
  const address = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return address.port;
}

/** A free port: the preferred one if possible. */
export function freePort(preferred = 0, host = LOOPBACK): Promise<number> {
  return probePort(preferred, host).catch(() => probePort(0, host));
}
