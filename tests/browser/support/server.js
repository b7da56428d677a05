// Serves the built book on loopback.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

import { BOOK } from "./book.js";

/** The book is served at the top and from this folder too, because a site may put it in either place. */
const FOLDER = "/courses/huffman/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

export async function serveBook() {
  const server = createServer(async (request, response) => {
    const file = new URL(request.url ?? "/", "http://127.0.0.1").pathname.replace(FOLDER, "/");
    // Chromium asks for this by itself when a page names no icon.
    if (file === "/favicon.ico") return void response.writeHead(204).end();
    const contents = await readFile(path.join(BOOK, file)).catch(() => undefined);
    const type = TYPES[path.extname(file)] ?? "text/plain";
    response.writeHead(contents ? 200 : 404, { "content-type": type, "cache-control": "max-age=600" }).end(contents);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${FOLDER}`, close: () => server.close() };
}
