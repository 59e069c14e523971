import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { listen, type Listening } from '../support/loopback.ts';
import { gzippedStockFile, STOCK_DIRECTORY, STOCK_START_FILES } from '../support/stock-webr.ts';

const PAGE = readFileSync(join(import.meta.dirname, 'in-page', 'stock.html'));
const TYPES: Record<string, string> = { '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** A plain page that starts unmodified webR, whose files are gzipped ahead and cached for good. */
export function serveStock(): Promise<Listening> {
  const files = new Map(STOCK_START_FILES.map((name) => [name, gzippedStockFile(name)]));
  return listen((request, response) => {
    const name = new URL(request.url!, 'http://localhost').pathname.slice(1);
    if (name === '') {
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(PAGE);
    } else if (existsSync(join(STOCK_DIRECTORY, name))) {
      response.writeHead(200, {
        'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
        'Content-Encoding': 'gzip',
        'Cache-Control': 'public,max-age=31536000,immutable',
      });
      response.end(files.get(name) ?? gzippedStockFile(name));
    } else {
      response.writeHead(404).end();
    }
  });
}
