import { get, type IncomingMessage, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen, type Listening } from './loopback.ts';

const SLICE_BYTES = 16_384;
/** A timer that fires this late loses no bandwidth. */
const CATCH_UP_MILLISECONDS = 5;

/**
 * A proxy for a loopback server, which counts and paces the bytes that it sends. Unlike the
 * browser's own throttling and request events, it treats pages and workers alike.
 */
export class MeteredLink {
  /** Shared by all connections. */
  bitsPerSecond = Infinity;
  /** Bytes of response body by path, as compressed. */
  readonly sent = new Map<string, number>();
  /** The server's address, through this link. */
  url = '';
  private proxy?: Listening;
  private freeAt = 0;

  static async open(serverUrl: string): Promise<MeteredLink> {
    const link = new MeteredLink();
    const server = new URL(serverUrl);
    link.proxy = await listen((request, response) => link.forward(server, request, response));
    link.url = link.proxy.origin + server.pathname;
    return link;
  }

  bytes(pattern = /^/): number {
    const matching = [...this.sent].filter(([path]) => pattern.test(path));
    return matching.reduce((sum, [, bytes]) => sum + bytes, 0);
  }

  close(): void {
    this.proxy?.close();
  }

  private forward(server: URL, request: IncomingMessage, response: ServerResponse): void {
    const path = request.url!;
    const headers = { ...request.headers, 'accept-encoding': 'gzip' };
    get(server, { path, headers }, (reply) => {
      response.writeHead(reply.statusCode!, reply.headers);
      // A page that closes cuts its downloads short.
      pipeline(this.paced(path, reply), response).catch(() => reply.destroy());
    }).on('error', () => response.destroy());
  }

  private async *paced(path: string, body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of body) {
      for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
        const slice = chunk.subarray(at, at + SLICE_BYTES);
        await this.takeTurn(slice.length);
        this.sent.set(path, (this.sent.get(path) ?? 0) + slice.length);
        yield slice;
      }
    }
  }

  private async takeTurn(bytes: number): Promise<void> {
    const now = performance.now();
    const start = Math.max(this.freeAt, now - CATCH_UP_MILLISECONDS);
    this.freeAt = start + (bytes * 8 * 1000) / this.bitsPerSecond;
    if (this.freeAt > now) await sleep(this.freeAt - now);
  }
}
