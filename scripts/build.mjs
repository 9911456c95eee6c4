// Builds everything into out/: the kernels, the application, the command line and the library.
import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { createRequire } from 'node:module';

import { build } from 'electron-vite';

import buildKernels from './buildKernels.mjs';
import { collectNotices } from './notices/notices.mjs';

await buildKernels();
const notices = collectNotices();
await build({ logLevel: 'warn', plugins: [notices.plugin] });
notices.write('out/renderer/third-party-notices.txt');
chmodSync('out/cli/index.js', 0o755);

if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.library.json'], { stdio: 'inherit' });
}
