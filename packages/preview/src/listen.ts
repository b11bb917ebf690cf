import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { UsageError } from "@plotwright/build";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 7568;

/** Gives the server's URL. A port that was asked for is never swapped for another. */
export async function listen(server: Server, port: number | undefined): Promise<string> {
  const hint = "Give `--port` another number, or `0` for any free port.";
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535)) {
    throw new UsageError("invalid-option", "The port must be a whole number from 0 to 65535.", hint);
  }
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port === undefined) return listen(server, 0);
    const reason = code === "EACCES" ? "may not be used" : "is in use";
    throw new UsageError("invalid-option", `Port ${port} ${reason}.`, hint);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
