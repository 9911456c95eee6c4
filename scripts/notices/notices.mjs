// The licence notices of all that the build bundles or ships, which About shows.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

/** Tools whose own code ends up in the output: the kernels' standard library, and chunk loading. */
const TOOLS_IN_OUTPUT = ['assemblyscript', 'vite'];

/** Licences that must travel with a program, and that libvips' packages name without their text. */
const FULL_TEXTS = [
  [/LGPL(v|-)3/, ['LGPL-3.0', 'GPL-3.0']],
  [/Mozilla Public License 1\.1/, ['MPL-1.1']],
];

const INTRODUCTION = `Third-party notices

Morphoplate includes the software and typeface below, each under its own licence.

The desktop application also includes Electron, with Chromium and Node.js. Their notices are
LICENSE.electron.txt and LICENSES.chromium.html, in the folder of the installed application (on
macOS, within Morphoplate.app).`;

const LIBVIPS_NOTE = `These libraries are unmodified, and lie in files of their own that you may replace. The repository
named above holds the scripts that build them, which name the source of each.

This software is based in part on the work of the Independent JPEG Group, and of the FreeType Team.`;

const read = (...path) =>
  readFileSync(join(...path), 'utf8')
    .replaceAll('\r\n', '\n')
    .trim();
const manifestOf = (folder) => JSON.parse(read(folder, 'package.json'));

/** Where Node would find a package from `folder`, if it is installed. */
function installed(name, folder) {
  const candidate = join(folder, 'node_modules', name);
  if (existsSync(join(candidate, 'package.json'))) return candidate;
  return dirname(folder) === folder ? undefined : installed(name, dirname(folder));
}

/** The folders of the packages that are installed with the one in `folder`, at any depth. */
function dependenciesOf(folder, found = new Set()) {
  const { dependencies, optionalDependencies } = manifestOf(folder);
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const dependency = installed(name, folder);
    if (dependency && !found.has(dependency)) dependenciesOf(dependency, found.add(dependency));
  }
  return found;
}

/** For a package that holds a build of libvips: the libraries in it, their licences and versions. */
function librariesIn(folder) {
  if (!existsSync(join(folder, 'versions.json'))) return [];
  const table = read(folder, 'README.md').split(/^## Licen[sc]ing$/m)[1];
  if (!table) throw new Error(`The README in ${folder} no longer lists its libraries’ licences.`);
  const versions = Object.entries(JSON.parse(read(folder, 'versions.json')));
  return [
    table
      .replace(/ {2,}/g, ' ')
      .replace(/^\|[-|]+\|\n/m, '')
      .trim(),
    `Versions: ${versions.map((pair) => pair.join(' ')).join(', ')}.`,
    LIBVIPS_NOTE,
  ];
}

/** A package's heading and licence. A package that states none stops the build. */
export function noticeOf(folder) {
  const { name, version, license, author, repository } = manifestOf(folder);
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[sc]e|copying|notice)\b/i.test(file.name))
    // Vite goes on to list what the tool itself bundles, none of which reaches our output.
    .map((file) => read(folder, file.name).split('# Licenses of bundled dependencies')[0].trim());
  if (files.length === 0 && !license) throw new Error(`${name} states no licence.`);
  const facts = [
    `${name} ${version}`,
    license && `Licence: ${license}`,
    files.length === 0 && author && `By ${author.name ?? author}`,
    repository && `Source: ${repository.url ?? repository}`,
  ];
  // Some packages name the MIT licence without its text, which is the same as ours.
  if (files.length === 0 && license === 'MIT') {
    files.push(/Permission is hereby granted.*SOFTWARE\./s.exec(read(ROOT, 'LICENSE'))[0]);
  }
  return [facts.filter(Boolean).join('\n'), ...files, ...librariesIn(folder)].join('\n\n');
}

/** Give `plugin` to every build, and call `write` after the last. */
export function collectNotices() {
  const bundled = new Set();
  return {
    plugin: {
      name: 'collect-notices',
      generateBundle() {
        for (const id of this.getModuleIds()) {
          const folder = /^\0?(.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1];
          // The project itself may be built inside a node_modules folder.
          if (folder && !ROOT.startsWith(resolve(folder))) bundled.add(resolve(folder));
        }
      },
    },
    write(path) {
      if (bundled.size === 0) throw new Error('No build reported the packages that it bundled.');
      const tools = TOOLS_IN_OUTPUT.map((name) => installed(name, ROOT));
      const folders = [...bundled, ...dependenciesOf(ROOT), ...tools];
      const notices = [...new Set(folders.map(noticeOf))].sort();
      const fullTexts = FULL_TEXTS.filter(([named]) => notices.some((each) => named.test(each)))
        .flatMap(([, names]) => names)
        .map((name) => read(import.meta.dirname, 'licences', `${name}.txt`));
      const rule = `\n\n${'='.repeat(78)}\n\n`;
      writeFileSync(path, `${[INTRODUCTION, ...notices, ...fullTexts].join(rule)}\n`);
    },
  };
}
