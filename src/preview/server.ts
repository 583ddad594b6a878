import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { argumentError } from '../input/problems.js';
import { describeFileError } from '../runtime/system-error.js';

const LOOPBACK = '127.0.0.1';
/** Milliseconds that the whole of a newer page waits, while open tabs ask for what they have in sight. */
const GIVE_WAY = 100;
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** What a tab shows: parts of the page by position, and the member whose result is open. */
export interface Sight {
  parts: number[];
  member?: string;
}

export interface Page {
  version: string;
  /** It may leave for later whatever is out of sight. */
  inSight: (sight: Sight) => string;
  /** Undefined if it stops being wanted before it is made. */
  whole: (isWanted: () => boolean) => Promise<string | undefined>;
}

export interface Server {
  url: string;
  /** Serves this page from now on, and tells every open tab. */
  publish: (page: Page) => void;
  /** Tells every open tab that its page no longer holds, while the next is being made. */
  outdate: () => void;
  close: () => Promise<void>;
}

/** Serves one page from memory. Nothing here reads the disk. */
export async function serve(first: Page, wanted: number): Promise<Server> {
  let page = first;
  const tabs = new Set<ServerResponse>();
  const announce = (tab: ServerResponse): boolean => tab.write(`retry: 500\ndata: ${page.version}\n\n`);

  async function sendPage(query: URLSearchParams, response: ServerResponse): Promise<void> {
    const parts = query.get('parts')?.split(',').map(Number);
    let html = parts && page.inSight({ parts, member: query.get('member') ?? undefined });
    while (html === undefined && !response.destroyed) {
      const asked = page;
      html = await asked.whole(() => asked === page && !response.destroyed);
      if (html === undefined) await setTimeout(GIVE_WAY);
    }
    response.end(html);
  }

  function respond({ method, url = '', headers, socket }: IncomingMessage, response: ServerResponse): void {
    const start = (status: number, type = 'text/plain'): ServerResponse =>
      response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` });
    const [path, query] = url.split('?');
    if (!isOwnHost(headers.host, socket.localPort))
      start(403).end('This preview answers only to its own address.\n');
    else if (method !== 'GET' && method !== 'HEAD') start(405).end('This preview can only be read.\n');
    else if (path === '/')
      sendPage(new URLSearchParams(query), start(200, 'text/html')).catch(() => response.destroy());
    else if (path !== '/events' || method === 'HEAD') start(404).end('This preview has one page, at /.\n');
    else {
      tabs.add(response.on('close', () => tabs.delete(response)));
      announce(start(200, 'text/event-stream'));
    }
  }

  const server = createServer(respond).listen(wanted, LOOPBACK);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program is using it' : describeFileError(error);
    throw argumentError(`port: ${wanted} cannot be opened: ${cause}. Leave it out to take any free port.`);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    publish: (next) => {
      page = next;
      tabs.forEach(announce);
    },
    outdate: () => tabs.forEach((tab) => tab.write('event: outdated\ndata:\n\n')),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Another site can point its own name at this machine, but its requests then still bear that name. */
function isOwnHost(host = '', port?: number): boolean {
  const named = host.includes(':') ? host : `${host}:80`;
  return [`${LOOPBACK}:${port}`, `localhost:${port}`].includes(named.toLowerCase());
}
