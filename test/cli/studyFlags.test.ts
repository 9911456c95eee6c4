import { readFileSync } from 'node:fs';

import { Command } from 'commander';
import { afterEach, describe, expect, it, vi } from 'vitest';

import { register as analyze } from '../../core/cli/commands/analyze';
import { register as convert } from '../../core/cli/commands/convert';
import { respellArguments } from '../../core/cli/flags/namesInFlags';
import { offerFlagsOf, withRemedyFlags } from '../../core/cli/flags/remedyFlags';
import { folderOf } from '../support/folderOf';
import { noisyStudy } from '../support/syntheticShapes';

afterEach(() => vi.restoreAllMocks());

/** A command's JSON, with what it printed as warnings. A refusal reads as it is printed. */
async function run(...args) {
  const written = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const warned = vi.spyOn(console, 'error').mockReturnValue(undefined).mockClear();
  const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  program.hook('preAction', (_, command) => {
    respellArguments(command);
    offerFlagsOf(command);
  });
  analyze(program);
  convert(program);
  await program.parseAsync([...args, '--json'], { from: 'user' }).catch((error) => {
    throw new Error(withRemedyFlags(error.message));
  });
  return { ...JSON.parse(written.mock.lastCall[0]), printed: warned.mock.calls.join('\n') };
}

const SHAPES = noisyStudy({ count: 12, noise: 0.02 }).specimens.map(({ landmarks }) => landmarks);
const lines = (points) => points.map((point) => point.join(' '));

/** The path of a TPS file of `SHAPES`. `change(i)` may give a specimen other points, id or lines. */
function tps(change = () => ({})) {
  const records = SHAPES.flatMap((shape, i) => {
    const { points = shape, id = `s${i + 1}`, more = [] } = change(i, shape) ?? {};
    return [`LM=${points.length}`, ...lines(points), ...more, `ID=${id}`];
  });
  return folderOf({ 'a.tps': records.join('\n') })('a.tps');
}

const table = (heading, row) =>
  folderOf({ 't.csv': [heading, ...SHAPES.map((_, i) => row(i))].join('\n') })('t.csv');
const sites = table(
  'id,site',
  (i) => `s${i + 1},${['Ely', 'Rye, old', 'Orléans', ''][i % 4].replace(/.*,.*/, '"$&"')}`,
);
const sound = tps();

describe('flags for the remedies that messages advise', () => {
  it.each([
    [['s2,S3'], [2, 3]],
    [
      ['#1-3', 's12'],
      [1, 2, 3, 12],
    ],
    [['site=Ely,s2'], [1, 2, 5, 9]],
    [['site=Rye, old'], [2, 6, 10]],
    [['site=Orléans'.normalize('NFD')], [3, 7, 11]],
    [['site='], [4, 8, 12]],
  ])('--exclude %j', async (lists, gone) => {
    const flags = lists.flatMap((list) => ['--exclude', list]);
    const { ids } = await run('analyze', sound, '--classifiers', sites, ...flags);
    expect(ids).toEqual(SHAPES.flatMap((_, i) => (gone.includes(i + 1) ? [] : `s${i + 1}`)));
  });

  it('says when an id takes several specimens', async () => {
    const file = tps((i) => i === 4 && { id: 's1' });
    const { ids, printed } = await run('analyze', file, '--exclude', 's1');
    expect(ids).toHaveLength(10);
    expect(printed).toMatch(/all 2 specimens with the id s1.*#1 and #5/);
  });

  it.each([
    ['--mirror', 's3', (shape) => shape.map(([x, y]) => [-x, y])],
    ['--mirror', 'auto', (shape) => shape.map(([x, y]) => [-x, y])],
    ['--swap', 's3=1,2', ([a, b, ...rest]) => [b, a, ...rest]],
  ])('%s is named by the warning, and undoes the fault', async (flag, value, spoil) => {
    const file = tps((i, shape) => i === 2 && { points: spoil(shape) });
    expect((await run('analyze', file)).printed).toContain(`${flag} SPECIMENS`);
    const [mended, right] = [await run('analyze', file, flag, value), await run('analyze', sound)];
    expect(mended.pca.variances[0]).toBeCloseTo(right.pca.variances[0], 12);
  });

  it('names the flag that leaves out copies, and keeps their originals', async () => {
    const file = tps((i) => i > 9 && { points: SHAPES[i - 10], id: `s${i - 9}` });
    expect((await run('analyze', file)).printed).toContain('--exclude duplicates');
    const { ids } = await run('analyze', file, '--exclude', 'duplicates');
    expect(ids).toEqual(SHAPES.slice(0, 10).map((_, i) => `s${i + 1}`));
  });

  it('names --exclude for a specimen that is short of a landmark', async () => {
    const file = tps((i, shape) => i === 0 && { points: shape.slice(1) });
    await expect(run('analyze', file)).rejects.toThrow(/s1 has 5.*\(--exclude SPECIMENS\)$/);
    expect((await run('analyze', file, '--exclude', 's1')).ids).toHaveLength(11);
  });

  it('excludes landmarks as if they had never been digitised', async () => {
    const fewer = tps((_, shape) => ({ points: shape.filter((_, i) => i !== 1 && i !== 2) }));
    const { consensus } = await run('analyze', sound, '--exclude-landmarks', '2-3');
    expect(consensus).toEqual((await run('analyze', fewer)).consensus);
  });

  it('marks a landmark as missing, and names the flag that estimates it', async () => {
    const { ids, printed } = await run('analyze', sound, '--mark-missing', 's2=4');
    expect(ids).not.toContain('s2');
    expect(printed).toMatch(/s2 \(landmark 4 missing\).*--missing spline/);
  });

  it('sets a scale that is lacking', async () => {
    const file = tps((i) => i > 0 && { more: ['SCALE=2'] });
    expect((await run('analyze', file)).printed).toContain('--set-scale');
    const { centroidSizes } = await run('analyze', file, '--set-scale', 's1=3', '--unit', 'mm');
    const plain = (await run('analyze', sound)).centroidSizes;
    expect(centroidSizes.slice(0, 2)).toEqual([3 * plain[0], 2 * plain[1]]);
  });

  it('anchors curves, by itself or as told, and saves that in a project', async () => {
    const file = tps((_, [a, b, c]) => ({
      more: [
        'CURVES=1',
        'POINTS=3',
        ...lines([a, [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3], c]),
      ],
    }));
    const out = folderOf({})('a.mplate');
    const curveOf = async (...flags) => {
      await run('convert', file, out, ...flags);
      const project = JSON.parse(readFileSync(out, 'utf8'));
      return (project.study ?? project).scheme.curves[0];
    };
    expect(await curveOf('--anchor-curves', '--semilandmarks', '4')).toMatchObject({
      start: 0,
      end: 2,
      semilandmarks: 4,
    });
    expect(await curveOf('--curve-ends', '1=3,none')).toMatchObject({ start: 2, end: null });
  });

  it('joins by order, or by a column', async () => {
    const unnamed = table('sex,site', (i) => `${i < 5 ? 'f' : 'm'},x`);
    const groups = ['--groups', 'sex', '--permutations', '0'];
    await expect(run('analyze', sound, '--classifiers', unnamed)).rejects.toThrow(
      /--join-by-order/,
    );
    const ordered = await run(
      'analyze',
      sound,
      '--classifiers',
      unnamed,
      '--join-by-order',
      ...groups,
    );
    expect(ordered.groups.counts).toEqual([5, 7]);

    const two = table('old,new,sex', (i) => `s${i + 1},s${12 - i},${i < 5 ? 'f' : 'm'}`);
    const { ids } = await run(
      'analyze',
      sound,
      '--classifiers',
      two,
      '--join-by',
      'new',
      '--exclude',
      'sex=m',
    );
    expect(ids).toEqual(['s8', 's9', 's10', 's11', 's12']);
  });

  it('points out values that differ in case, and merges them', async () => {
    const sexes = ['--classifiers', table('id,sex', (i) => `s${i + 1},${'FFfM'[i % 4]}`)];
    const groups = ['--groups', 'sex', '--permutations', '0'];
    expect((await run('analyze', sound, ...sexes)).printed).toMatch(/“F” and “f”.*--merge-levels/);
    const merged = await run('analyze', sound, ...sexes, ...groups, '--merge-levels', 'sex');
    expect(merged.groups).toMatchObject({ names: ['F', 'M'], counts: [9, 3] });
  });

  it('splits ids and classifiers', async () => {
    const file = tps((i) => ({ id: `${i < 4 ? 'oak' : 'elm'}.${'fm'[i % 2]}_${i}` }));
    const flags = '--split id=kind --split-at _ --exclude kind=elm.f,kind=elm.m,kind=oak.m';
    expect((await run('analyze', file, ...flags.split(' '))).ids).toEqual(['oak.f_0', 'oak.f_2']);
    const cut = '--split site=initial --split-lengths 1 --exclude initial=E,initial=R,initial=';
    expect((await run('analyze', sound, '--classifiers', sites, ...cut.split(' '))).ids).toEqual([
      's3',
      's7',
      's11',
    ]);
  });

  it('converts without what is excluded', async () => {
    const out = folderOf({})('b.tps');
    await run('convert', sound, out, '--exclude', '#2-12', '--exclude-landmarks', '6');
    expect(readFileSync(out, 'utf8').match(/^(?:LM|ID)=.*\w/gm)).toEqual(['LM=5', 'ID=s1']);
  });

  it('finds a file whose accents are stored another way', async () => {
    const at = folderOf({ ['é.tps'.normalize('NFD')]: readFileSync(sound) });
    expect((await run('analyze', at('é.tps'.normalize('NFC')))).ids).toHaveLength(12);
  });

  it.each([
    ['--exclude s99', /--exclude: There is no specimen “s99”.*#1 to #12/],
    ['--mirror sex=f', /--mirror: There is no classifier “sex”/],
    ['--exclude-landmarks 7', /no landmark 7. The study has 6/],
    ['--swap s1=3', /Expected two landmarks/],
    ['--set-scale s1=0', /above zero/],
    ['--split id=a,b', /No id has a part 2 for “b”/],
    ['--anchor-curves', /no traced curves/],
    ['--join-by-order', /needs --classifiers/],
  ])('refuses %s', (flags, message) =>
    expect(run('analyze', sound, ...flags.split(' '))).rejects.toThrow(message),
  );
});
