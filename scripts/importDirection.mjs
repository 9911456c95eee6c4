import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');

const BASE = ['common', 'study'];
const MATHEMATICS = ['linalg', 'spline', 'shape'];
const METHODS = [...BASE, ...MATHEMATICS, 'stats', 'image', 'mesh'];
const LIBRARY = [...METHODS, 'formats', 'figures', 'analyses', 'report'];

/** What each layer may import besides itself. */
const ALLOWED = {
  common: [],
  study: ['common'],
  formats: BASE,
  linalg: ['common'],
  spline: ['common', 'linalg'],
  shape: [...BASE, 'linalg', 'spline'],
  stats: [...BASE, ...MATHEMATICS],
  image: [...BASE, ...MATHEMATICS],
  mesh: [...BASE, ...MATHEMATICS],
  figures: METHODS,
  analyses: [...METHODS, 'formats', 'figures'],
  report: LIBRARY,
  workbench: LIBRARY,
  cli: [...LIBRARY, 'workbench'],
  electron: [...LIBRARY, 'workbench'],
  renderer: [...LIBRARY, 'workbench'],
};

/** Layers that run in the page take only types from the rest, so no analysis runs there. */
const VALUES_ALLOWED = { figures: BASE, renderer: [...BASE, 'figures'] };

const NODE_LAYERS = ['workbench', 'cli', 'electron'];

/** What describes a kind of analysis is part of the data model, which the page loads too. */
const DEFINITIONS = /^(Definition|kinds|savedAnalysis|fields\/\w+|\w+\/definition)(\.ts)?$/;

/** Typed numbers are read as those in files are, so the page loads this too. */
const NUMBER_READER = resolve(ROOT, 'core/formats/text/NumberReader');

function layerOf(path) {
  const [top, folder, ...rest] = relative(ROOT, path).split(sep);
  if (top === 'core' && folder === 'analyses' && DEFINITIONS.test(rest.join('/'))) return 'study';
  const layer = top === 'core' ? folder : top;
  return layer in ALLOWED ? layer : undefined;
}

function objection(file, source, typesOnly) {
  const from = layerOf(file);
  if (!from) return undefined;
  if (isBuiltin(source) || source === 'sharp') {
    return NODE_LAYERS.includes(from) ? undefined : `${from} must not touch Node (${source})`;
  }
  if (source === 'electron' && from !== 'electron') return `${from} must not import Electron`;
  if (/^svelte(\/|$)/.test(source) && from !== 'renderer') return `${from} must not import Svelte`;
  const to = source.startsWith('.') ? layerOf(resolve(dirname(file), source)) : undefined;
  if (!to || to === from) return undefined;
  if (!ALLOWED[from].includes(to)) return `${from} must not import ${to}`;
  if (resolve(dirname(file), source) === NUMBER_READER) return undefined;
  if (!typesOnly && VALUES_ALLOWED[from]?.includes(to) === false) {
    return `${from} may import only types from ${to}`;
  }
  return undefined;
}

/** ESLint rule: imports point one way, as docs/architecture.md draws them. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = (node) => {
      if (typeof node.source?.value !== 'string') return;
      const typesOnly = node.importKind === 'type' || node.exportKind === 'type';
      const message = objection(context.filename, node.source.value, typesOnly);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
