import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';

import { stringify } from 'devalue';
import { describe, expect, it, onTestFinished } from 'vitest';

import { startServer } from '../../core/cli/server/startServer';
import { startWorkbench } from '../support/workbench';

async function serving() {
  const { workbench, folder } = startWorkbench({ chooseFiles: null });
  writeFileSync(join(folder, 'index.html'), 'the page');
  const { url, close } = await startServer(workbench, { rendererFolder: folder, port: 0 });
  onTestFinished(close);
  const send = (address, headers, body) =>
    new Promise((resolve, reject) => {
      request(address, { method: body ? 'POST' : 'GET', headers }, (response) =>
        resolve(response.resume()),
      )
        .on('error', reject)
        .end(body);
    });
  const openRats = stringify({ id: '1', name: 'openSample', args: 'rats' });
  return {
    workbench,
    folder,
    url,
    send,
    call: (base, headers) => send(`${base}call`, headers, openRats),
  };
}

describe('serve', () => {
  it('answers its own page, on the loopback address', async () => {
    const { workbench, url, send, call } = await serving();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
    const page = await send(url);
    expect(page.statusCode).toBe(200);
    expect(page.headers['content-security-policy']).toContain("default-src 'none'");
    await call(url, { Origin: new URL(url).origin });
    expect(workbench.document.study.name).toBe('Rat skull growth');
  });

  it('refuses a wrong token, Host or Origin', async () => {
    const { workbench, url, send, call } = await serving();
    const { origin, port } = new URL(url);
    for (const [base, headers] of [
      [`${origin}/`, {}],
      [`${origin}/${'a'.repeat(32)}/`, {}],
      [url, { Host: `rebound.example:${port}` }],
      [url, { Host: `127.0.0.1.example:${port}` }],
      [url, { Origin: 'http://other.example' }],
      [url, { Origin: 'http://127.0.0.1:1' }],
      [url, { Origin: 'null' }],
    ]) {
      expect((await send(base, headers)).statusCode).toBe(403);
      expect((await call(base, headers)).statusCode).toBe(403);
    }
    expect(workbench.opened).toBeNull();
  });

  it('takes calls at one route only, and of a stated and limited size', async () => {
    const { url, send, call } = await serving();
    expect((await send(`${url}image`, {}, '[]')).statusCode).toBe(405);
    for (const headers of [{ 'Transfer-Encoding': 'chunked' }, { 'Content-Length': 2 ** 30 }]) {
      expect((await call(url, headers)).statusCode).toBe(413);
    }
  });

  it('survives a malformed call', async () => {
    const { url, send } = await serving();
    expect((await send(`${url}call`, {}, '{nonsense')).statusCode).toBe(400);
    expect((await send(url)).statusCode).toBe(200);
  });

  it('says when its port is taken', async () => {
    const { workbench, folder, url } = await serving();
    const port = Number(new URL(url).port);
    await expect(startServer(workbench, { rendererFolder: folder, port })).rejects.toThrow(
      /Try another --port/,
    );
  });
});
