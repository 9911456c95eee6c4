import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { Command } from 'commander';
import { unzipSync } from 'fflate';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';

import { register } from '../../core/cli/commands/analyze';
import { updateSettings } from '../../core/study/edits/edit';
import { projectText } from '../../core/study/project/projectFile';
import { matchingStudy, mirror } from '../stats/symmetricStudies';
import { withAnalysis, withSubset } from '../support/analyses';
import { hasShared, sharedPath } from '../support/shared';
import { noisyStudy } from '../support/syntheticShapes';

const folder = mkdtempSync(join(tmpdir(), 'morphoplate-analyze-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

/** Writes a TPS file and its classifiers, and returns the arguments that name them. */
function filesOf(name, { specimens, classifiers }) {
  const [tps, csv] = ['tps', 'csv'].map((extension) => join(folder, `${name}.${extension}`));
  const records = specimens.map(({ id, landmarks }) =>
    [`LM=${landmarks.length}`, ...landmarks.map((point) => point.join(' ')), `ID=${id}`].join('\n'),
  );
  writeFileSync(tps, records.join('\n'));
  const rows = specimens.map((each) => [each.id, ...Object.values(each.classifiers)]);
  writeFileSync(csv, [['id', ...classifiers], ...rows].join('\n'));
  return [tps, '--classifiers', csv];
}

async function analyze(...args) {
  const written = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(console, 'error').mockReturnValue(undefined);
  const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  register(program);
  await program.parseAsync(['analyze', ...args], { from: 'user' });
  const [text] = written.mock.lastCall;
  return args.includes('--json') ? JSON.parse(text) : text;
}

const study = filesOf(
  'study',
  noisyStudy({ classifiers: (i) => ({ group: 'abc'[i % 3], sex: 'fm'[i % 2] }) }),
);

describe('analyze', () => {
  it('prints the fields of every analysis that is asked for', async () => {
    const flags =
      '--model log(size)+group*sex --permutations 49 --regression size --groups group,sex --changes sex ' +
      '--within group --cva group --pls 1-3 --replicates group --relative-warps 0 --json';
    const result = await analyze(...study, ...flags.split(' '));
    expect(result.anova.map(({ term, df }) => [term, df])).toEqual([
      ['log(size)', 1],
      ['group', 2],
      ['sex', 1],
      ['group × sex', 2],
      ['Residuals', 17],
    ]);
    expect(50 * result.anova[0].p).toBeNear(Math.round(50 * result.anova[0].p));
    expect(result.aligned[0]).toHaveLength(6);
    expect(result.principalWarps.eigenvalues).toHaveLength(3);
    expect(result.relativeWarps.variances).toBeNear(result.pca.variances);
    expect(result.groups.distances).toHaveLength(15);
    expect(result.changes).toMatchObject({ from: 'f', to: 'm', groups: ['a', 'b', 'c'] });
    expect(result.cva.confusion.flat().reduce((a, b) => a + b)).toBe(24);
    expect(
      [result.regression.scores, result.pls.blocks[1].scores].map(({ length }) => length),
    ).toEqual([24, 24]);
    expect(result.repeatability.landmarkErrors).toHaveLength(6);
  });

  it('reads as a summary, and exports for R', async () => {
    const archive = join(folder, 'r.zip');
    const text = await analyze(
      ...study,
      '--average-by',
      'group',
      '--model',
      'size',
      '--export-r',
      archive,
    );
    expect(text).toMatch(
      /3 averages of 6 points in 2D[^]*Of the variation in shape, size explains/,
    );
    expect(Object.keys(unzipSync(readFileSync(archive)))).toContain('analysis.R');
  });

  it('mirrors one side for every result', async () => {
    const sides = matchingStudy();
    const specimens = sides.specimens.map((each) =>
      each.classifiers.side === 'left' ? { ...each, landmarks: mirror(each.landmarks) } : each,
    );
    const flags = ['--individual', 'individual', '--side', 'side', '--json'];
    const ready = await analyze(...filesOf('ready', sides), ...flags);
    const raw = await analyze(...filesOf('raw', { ...sides, specimens }), ...flags);
    expect(raw.pca.variances).toBeNear(ready.pca.variances);
    expect(raw.warnings).toContain('The sides are mirror images, so “left” was mirrored.');
  });

  it.each([
    [['--side', 'sex'], /--side needs --individual/],
    [['--individual', 'group'], /needs --side COLUMN.*or --pairs/],
    [['--surface', '1-2'], /needs a 3D study/],
    [['--semilandmarks', '5'], /no traced curve or outline/],
    [['--model', 'species'], /Choose from group and sex/],
  ])('refuses %j', async (flags, message) => {
    await expect(analyze(...study, ...flags)).rejects.toThrow(message);
  });
});

// Closer than the conformance cases ask, since geomorph's own conventions are followed here.
describe.skipIf(!hasShared)('against geomorph', () => {
  const file = (name) => sharedPath('studies', name);

  it('estimates missing landmarks from the mean form', async () => {
    const { centroidSizes } = await analyze(
      file('plethodon-gaps.tps'),
      '--missing',
      'spline',
      '--json',
    );
    expect(centroidSizes[1]).toBeNear(14.74306037, 1e-6);
  });

  it('sums the squares of object symmetry', async () => {
    const tables = ['--classifiers', file('lizards.csv'), '--pairs', file('lizards-pairs.csv')];
    const { symmetry } = await analyze(
      file('lizards.tps'),
      ...tables,
      '--individual',
      'individual',
      '--permutations',
      '0',
      '--json',
    );
    expect(symmetry.anova.map(({ ss }) => ss)).toBeNear(
      [0.23678767, 0.009431742476, 0.03211928108, 0.006283277248],
      1e-8,
    );
  });
});

describe('subsets on the command line', () => {
  const flags = ['--model', 'sex', '--permutations', '19', '--json'];

  it('are analysed as a file of only those specimens would be', async () => {
    const narrowed = await analyze(
      ...study,
      ...flags,
      '--only',
      'group=a,b',
      '--except',
      'group=a',
    );
    const whole = noisyStudy({ classifiers: (i) => ({ group: 'abc'[i % 3], sex: 'fm'[i % 2] }) });
    const own = { ...whole, specimens: whole.specimens.filter((_, i) => i % 3 === 1) };
    const alone = await analyze(...filesOf('only-b', own), ...flags);
    for (const field of ['ids', 'aligned', 'anova', 'warnings'])
      expect(narrowed[field]).toEqual(alone[field]);
    expect(narrowed.subset).toBe('group = a, b; group ≠ a');
    expect(narrowed.leftOut).toHaveLength(16);
  });

  it.each([
    ['group=d', /group = d, which no specimen has. Its values are a, b and c/],
    ['site=a', /no classifier “site”/],
    ['group', /expected a classifier and its values/],
  ])('refuse --except %s', async (condition, message) => {
    await expect(analyze(...study, '--except', condition)).rejects.toThrow(message);
  });

  it('narrow a project’s own, whose analyses are all listed', async () => {
    const base = noisyStudy({ classifiers: (i) => ({ group: 'abc'[i % 3], sex: 'fm'[i % 2] }) });
    const males = { name: 'males', conditions: [{ classifier: 'sex', values: ['m'] }] };
    const both = [null, 'males'].reduce(
      (each, subset) => withAnalysis(each, 'model', { formula: 'group' }, { subset }),
      updateSettings('shapes', { subset: 'males' })(withSubset(base, males)),
    );
    const project = join(folder, 'both.mplate');
    writeFileSync(project, [...projectText(both)].join(''));

    const saved = await analyze(project, '--json');
    expect(saved.ids).toHaveLength(24);
    expect(saved.analyses.map(({ kind, subset, ids }) => [kind, subset, ids.length])).toEqual([
      ['model', null, 24],
      ['model', 'males', 12],
    ]);
    expect(saved.anova).toEqual(saved.analyses[0].anova);
    expect(saved.analyses[1].anova.at(-1).df).toBe(9);

    const narrowed = await analyze(project, '--json', '--except', 'group=c');
    expect(narrowed.analyses.map(({ subset, ids }) => [subset, ids.length])).toEqual([
      ['group ≠ c', 16],
      ['males; group ≠ c', 8],
    ]);
  });
});

it('compares the change between the values that are asked for', async () => {
  const flags = '--changes group --within sex --between c,b --permutations 0 --json'.split(' ');
  expect((await analyze(...study, ...flags)).changes).toMatchObject({ from: 'c', to: 'b' });
});
