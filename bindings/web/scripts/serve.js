// Serves dist/ to this machine only, compressed as a host would. PORT chooses the port.

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const SITE = fileURLToPath(new URL("../dist", import.meta.url));
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** Resolves to the server and the address of the page, which lies under the path `root`. */
export function serve(port, root = "/") {
  const files = new Map();
  for (const entry of readdirSync(SITE, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const plain = readFileSync(path);
    const file = { type: TYPES[extname(path)] ?? "text/plain", plain, packed: gzipSync(plain) };
    files.set(root + relative(SITE, path).replaceAll(sep, "/"), file);
  }
  files.set(root, files.get(`${root}index.html`));

  // The address holds the whole input.
  const server = createServer({ maxHeaderSize: 1 << 22 }, (request, response) => {
    const file = files.get(request.url.split("?")[0]);
    if (!file) return void response.writeHead(404).end();
    response.setHeader("Content-Type", file.type);
    if (!request.headers["accept-encoding"]?.includes("gzip")) return void response.end(file.plain);
    response.setHeader("Content-Encoding", "gzip").end(file.packed);
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      resolve({ server, address: `http://127.0.0.1:${server.address().port}${root}` });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { address } = await serve(Number(process.env.PORT ?? 8000)).catch((error) => {
    if (error.code !== "EADDRINUSE" || process.env.PORT) throw error;
    return serve(0);
  });
  console.log(`surds is at ${address} (Ctrl-C stops it)`);
}
