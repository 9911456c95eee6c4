import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

import { parse, stringify } from 'devalue';

import { InputError } from '../../common/InputError';
import { errorCode } from '../../workbench/disk/fileErrors';
import { type PageFile, pageFile, pageResponse } from '../../workbench/pageFile';
import type { Workbench } from '../../workbench/Workbench';

const MOST_REQUEST_BYTES = 400 * 2 ** 20;

/** Any port, because a tunnel to a lab server may change it. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

export interface ServerOptions {
  rendererFolder: string;
  /** 0 takes any free port. */
  port: number;
}

export interface RunningServer {
  url: string;
  close: () => void;
}

function refuse(status: number, reason: string): PageFile {
  return pageResponse(status, 'text/plain; charset=utf-8', reason);
}

function sameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Serves the application on this machine alone. The token is the first step of every path: a
 * cookie would also be sent to other people's servers on the same machine.
 */
export async function startServer(
  workbench: Workbench,
  { rendererFolder, port }: ServerOptions,
): Promise<RunningServer> {
  const token = randomBytes(24).toString('base64url');

  async function respond(request: IncomingMessage): Promise<PageFile> {
    const { host = '', origin } = request.headers;
    if (!LOOPBACK_HOST.test(host)) return refuse(403, 'Wrong Host.');
    if (origin !== undefined && origin !== `http://${host}`) return refuse(403, 'Wrong Origin.');
    const { pathname, searchParams } = new URL(request.url ?? '/', `http://${host}`);
    const [, given, ...steps] = pathname.split('/');
    if (!sameSecret(given, token) || steps.length === 0) {
      return refuse(403, 'Wrong token. Open the whole address that "morphoplate serve" printed.');
    }
    const route = steps.join('/');
    if (request.method === 'GET') return pageFile(workbench, rendererFolder, route, searchParams);
    if (request.method !== 'POST' || route !== 'call') return refuse(405, 'Not allowed.');
    if (!(Number(request.headers['content-length']) <= MOST_REQUEST_BYTES)) {
      return refuse(413, 'The request is too large.');
    }
    const outcome = await workbench.answer(parse(await text(request)));
    return pageResponse(200, 'application/json', stringify(outcome));
  }

  const server = createServer((request, response) => {
    void respond(request)
      .catch((error: unknown) => refuse(400, String(error)))
      .then(({ status, headers, body }) => response.writeHead(status, headers).end(body));
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw new InputError(`Port ${port} cannot be used (${errorCode(error)}). Try another --port.`);
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections(),
  };
}
