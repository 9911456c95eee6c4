// Runs the exported scripts under real geomorph, and compares its figures with ours.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it } from 'vitest';

import { filesForR } from '../../core/analyses/r/filesForR';
import { superimpose } from '../../core/shape/superimpose';
import { pca } from '../../core/stats/pca';
import { matchingStudy, mirror, objectStudy } from '../stats/symmetricStudies';
import { resultOf, withAnalysis, withSubset } from '../support/analyses';
import { scratchFolder } from '../support/scratchFolder';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const rscript = (args, cwd) =>
  spawnSync('Rscript', ['--vanilla', ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, RGL_USE_NULL: 'TRUE' },
  });

const hasGeomorph =
  rscript(['-e', 'stopifnot(nzchar(system.file(package = "geomorph")))']).status === 0;
if (!hasGeomorph) console.warn('SKIPPED: R has no geomorph, so the exported scripts are not run.');

/** Runs a study's script, and then gives the values of these R expressions, by name. */
function run(exported, expressions, edit = (script) => script) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(filesForR(exported)))
    writeFileSync(join(folder, name), name === 'analysis.R' ? edit(text) : text);
  const printing = Object.entries(expressions).map(
    ([name, code]) =>
      `cat("\\n@${name}", format(c(${code}), digits = 15, justify = "none"), "\\n", sep = "|")`,
  );
  writeFileSync(join(folder, 'run.R'), ['source("analysis.R")', ...printing].join('\n'));
  const { status, stdout, stderr } = rscript(['run.R'], folder);
  expect(status, stderr).toBe(0);
  const lines = stdout.split('\n').filter((line) => line.startsWith('@'));
  return Object.fromEntries(
    lines.map((line) => {
      const [name, ...values] = line.slice(1).split('|').slice(0, -1);
      return [name, name === 'ids' ? values : values.map(Number)];
    }),
  );
}

const ssOf = (fit) => `head(anova(${fit})$table$SS, -1)`;
const sums = (rows) => rows.map(({ ss }) => ss);
const values = (tests) => tests.map(({ value }) => value);
const sorted = (numbers) => [...numbers].sort((a, b) => a - b);

/** gpagen stops iterating sooner than we do. */
const expectAgreement = (theirs, ours) =>
  expect(theirs).toBeNear([...ours], 1e-4 * Math.max(...ours));

const ODD = 'sité "x"); stop(';

const study = noisyStudy({
  count: 36,
  points: 8,
  shift: (i) => i / 100,
  classifiers: (i) => ({
    [ODD]: ['=1+1', 'NA', 'é'][i % 3],
    sex: i % 4 < 2 ? 'F' : 'T',
    size: `${-1 - ((i * 7) % 11)}`,
    pair: `p${i % 18}`,
    code: ['23', '44', 'GS'][Math.floor(i / 12)],
  }),
  scheme: { sliders: [[0, 1, 2]] },
});

describe.skipIf(!hasGeomorph)('the exported script, under geomorph', () => {
  it('repeats every analysis, with odd names, mixed codes and a mirrored specimen', () => {
    const ids = ['007', "'quoted", '=1+1'];
    const odd = ids.reduce((each, id, i) => changing(each, i, { id }), study);
    const turned = changing(odd, 3, {
      mirrored: true,
      landmarks: mirror(study.specimens[3].landmarks),
    });
    const full = withSettings(turned, {
      statistics: {
        permutations: 9,
        model: `log(size) + \`size\` + factor(code) + \`${ODD}\` * sex`,
        regression: { predictor: '`size`', groups: 'code' },
        groups: { by: [ODD, 'sex'], covariates: ['size'] },
        changes: { across: 'sex', within: 'code' },
        cva: { by: ['code'] },
        pls: { first: '1-4' },
        repeatability: { by: ['pair'] },
        relativeWarps: { enabled: true, alpha: 1, uniform: false },
      },
    });
    const r = run(full, {
      ids: 'dimnames(landmarks)[[3]][1:3]',
      pca: 'components$d[1:5]',
      ...Object.fromEntries(
        ['model', 'regression', 'within_groups', 'changes', 'repeatability'].map((name) => [
          name,
          ssOf(name),
        ]),
      ),
      distances: 'sort(distances$summary.table$d)',
      disparities: 'sort(disparity$Procrustes.var)',
      lengths: 'sort(summary(paths, attribute = "MD")$summary.table$d)',
      angles: 'sort(summary(paths, attribute = "TC", angle.type = "deg")$summary.table$angle)',
      accuracy: 'mean(assigned == classes)',
      pls: 'covariation$r.pls',
      warps: 'relative$sdev[1:3]^2',
    });
    const ours = (id) => resultOf(full, id);
    expect(r.ids).toEqual(ids);
    expectAgreement(r.pca, pca(superimpose(full).aligned).variances.slice(0, 5));
    for (const id of ['model', 'regression', 'changes', 'repeatability'])
      expectAgreement(r[id], sums(ours(id).anova));
    expectAgreement(r.within_groups, sums(ours('regression').pooledAnova));
    expectAgreement(r.distances, sorted(values(ours('groups').distances)));
    expectAgreement(r.disparities, sorted(ours('groups').disparities));
    expectAgreement(r.lengths, sorted(values(ours('changes').lengthDifferences)));
    // RRPP leaves the sign of a trajectory to chance.
    const acute = (angles) => sorted(angles.map((angle) => Math.min(angle, 180 - angle)));
    expectAgreement(acute(r.angles), acute(values(ours('changes').angles)));
    expectAgreement(r.accuracy, [ours('cva').accuracy]);
    expectAgreement(r.pls, [ours('pls').correlations[0]]);
    expectAgreement(r.warps, ours('relativeWarps').variances.slice(0, 3));
  });

  it('gives the usual p that we print beside ours', () => {
    const many = noisyStudy({
      count: 24,
      points: 30,
      classifiers: (i) => ({ group: i < 6 ? 'a' : 'b', sex: 'fm'[i % 2] }),
    });
    const tested = withSettings(many, {
      statistics: {
        permutations: 1999,
        groups: { by: ['group'], covariates: ['size'] },
        changes: { across: 'sex', within: 'group' },
      },
    });
    const { p } = run(tested, {
      p: `distances$summary.table[[4]], disparity$PV.dist.Pval[1, 2], summary(paths, attribute = "MD")$summary.table[[4]], summary(paths, attribute = "TC")$summary.table[[5]]`,
    });
    const [groups, changes] = ['groups', 'changes'].map((id) => resultOf(tested, id));
    const tests = [
      ...groups.distances,
      ...groups.disparityDifferences,
      ...changes.lengthDifferences,
      ...changes.angles,
    ];
    // Three standard errors of the difference between two sets of 2,000 permutations.
    expect(p).toBeNear(
      tests.map(({ usualP }) => usualP),
      3 * Math.sqrt(0.5 / 2000),
    );
  });

  it('repeats averaging, size correction and covariates, and analyses of subsets', () => {
    const derived = withSettings(study, {
      superimposition: { averageBy: 'pair', sizeCorrected: true, sizeCorrectedWithin: ODD },
      statistics: {
        permutations: 9,
        regression: { predictor: 'log(size)' },
        pls: { covariates: ['`size`', 'size'] },
      },
    });
    const part = {
      name: 'part',
      keys: study.specimens.slice(6).map(({ key }) => key),
      points: '1-6',
    };
    const both = withAnalysis(
      withSubset(derived, part),
      'model',
      { formula: `\`${ODD}\`` },
      { subset: 'part' },
    );
    const r = run(both, {
      model: ssOf('model'),
      regression: ssOf('regression'),
      pls: 'covariation$r.pls',
    });
    expectAgreement(r.model, sums(resultOf(both, 'model').anova));
    expectAgreement(r.regression, sums(resultOf(both, 'regression').anova));
    expectAgreement(r.pls, [resultOf(both, 'pls').correlations[0]]);
  });

  const sides = matchingStudy();
  const leftMirrored = sides.specimens.map((each) =>
    each.classifiers.side === 'left' ? { ...each, landmarks: mirror(each.landmarks) } : each,
  );
  const firstOfEach = (specimens) => [
    ...new Map(
      specimens.map((each) => [
        JSON.stringify([each.classifiers.individual, each.classifiers.side]),
        each,
      ]),
    ).values(),
  ];
  const object = objectStudy();
  const sliders = [
    [0, 1, 2],
    [3, 4, 5],
  ];
  const matching = { individual: 'individual', side: 'side' };

  it.each([
    ['matching symmetry of mirror images', { ...sides, specimens: leftMirrored }, matching],
    [
      'matching symmetry without replicates',
      { ...sides, specimens: firstOfEach(sides.specimens) },
      matching,
    ],
    ['object symmetry', object, { individual: 'individual' }],
    [
      'object symmetry without replicates, after sliding',
      { ...object, scheme: { ...object.scheme, sliders } },
      { paired: true },
    ],
  ])('repeats %s', (_, data, settings) => {
    const analysed = withAnalysis(
      withSettings(data, { statistics: { permutations: 9 } }),
      'symmetry',
      settings,
    );
    const { ss } = run(analysed, { ss: 'head(symmetry$shape.anova$SS, -1)' });
    expectAgreement(ss, sums(resultOf(analysed, 'symmetry').anova));
  });

  it('slides the semilandmarks much as we did, when it is asked to', () => {
    const sliding = { ...study, scheme: { ...study.scheme, sliders } };
    const { pca: theirs } = run(sliding, { pca: 'components$d[1:5]' }, (script) =>
      script.replace('slide_here <- FALSE', 'slide_here <- TRUE'),
    );
    const gap = (slide) => {
      const fit = superimpose(withSettings(sliding, { superimposition: { slide } }));
      return Math.hypot(...theirs.map((value, i) => value - pca(fit.aligned).variances[i]));
    };
    expect(gap('bending-energy')).toBeLessThan(gap('none') / 10);
  });
});
