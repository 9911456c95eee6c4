// Installs each installer in dist/, and has the installed application open a sample
// and print its report. It installs for real, so it is meant for a workflow's throwaway machine.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';

const run = (program, args, env) =>
  execFileSync(program, args, {
    stdio: 'inherit',
    timeout: 600_000,
    env: { ...process.env, ...env },
  });

/** Each installs a file, using an empty folder if it needs one, and returns the program. */
const INSTALL = {
  '.AppImage': (file) => {
    chmodSync(file, 0o755);
    return file;
  },
  '.deb': (file) => {
    run('sudo', ['apt-get', 'install', '--yes', file]);
    return '/usr/bin/morphoplate';
  },
  '.dmg': (file, folder) => {
    const [disk, copy] = [join(folder, 'disk'), join(folder, 'Morphoplate.app')];
    run('hdiutil', ['attach', '-nobrowse', '-mountpoint', disk, file]);
    run('ditto', [join(disk, 'Morphoplate.app'), copy]);
    run('hdiutil', ['detach', '-force', disk]);
    run('codesign', ['--verify', '--deep', copy]);
    return join(copy, 'Contents/MacOS/Morphoplate');
  },
  '.exe': (file, folder) => {
    run(file, ['/S', `/D=${join(folder, 'Morphoplate')}`]);
    return join(folder, 'Morphoplate', 'Morphoplate.exe');
  },
};

const installers = readdirSync('dist').filter((name) => extname(name) in INSTALL);
if (installers.length === 0) throw new Error('dist/ holds no installer. Run `npm run package`.');

for (const name of installers) {
  const folder = mkdtempSync(join(tmpdir(), 'morphoplate-installed-'));
  const report = resolve('dist', `${name}.pdf`);
  const program = INSTALL[extname(name)](resolve('dist', name), folder);
  run(program, [`--self-test=${report}`], { MORPHOPLATE_DATA: join(folder, 'data') });
  const pdf = readFileSync(report, 'latin1');
  if (!pdf.startsWith('%PDF') || !/\/Subtype\s*\/Image/.test(pdf)) {
    throw new Error(`${name} wrote no report with photographs.`);
  }
  console.log(`${name} opened the sample and wrote its report.`);
}
