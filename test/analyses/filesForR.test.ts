import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { describe, expect, it } from 'vitest';

import { filesForR } from '../../core/analyses/r/filesForR';
import { rNames, rString } from '../../core/analyses/r/rText';
import { matchingStudy, mirror } from '../stats/symmetricStudies';
import { resultOf } from '../support/analyses';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const hasR = spawnSync('Rscript', ['--version']).status === 0;
const STAND_IN = resolve(import.meta.dirname, '../fixtures/statistics/standIn.R');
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
  }),
  scheme: { sliders: [[0, 1, 2]] },
});

/** Runs the exported script, and returns the numbers of the lines that begin with a word. */
function run(exported, more = '') {
  const folder = mkdtempSync(join(tmpdir(), 'morphoplate-r-'));
  try {
    for (const [name, text] of Object.entries(filesForR(exported)))
      writeFileSync(join(folder, name), text);
    writeFileSync(
      join(folder, 'run.R'),
      `source(${rString(STAND_IN)})\nsource("analysis.R")\n${more}\n`,
    );
    const { status, stdout, stderr } = spawnSync('Rscript', ['run.R'], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([0, '']);
    const lines = stdout.split('\n').map((line) => line.trim().split(/\s+/));
    return (word) =>
      lines.filter(([first]) => first === word).map((line) => line.slice(1).map(Number));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const sums = (of, name, count = -1) =>
  resultOf(of, name)
    .anova.slice(0, count)
    .map(({ ss }) => ss);

describe('Export for R', () => {
  it('keeps names as text, and gives classifiers safe and distinct ones', () => {
    expect(rString('a"\\\né')).toBe('"a\\"\\\\\\U{a}\\U{e9}"');
    expect([...rNames(['size', 'a b', 'a-b', '2nd', 'if']).values()]).toEqual([
      'size_',
      'a_b',
      'a_b_',
      'x2nd',
      'if_',
    ]);
  });

  it('says in the script what could not be analysed', () => {
    const files = filesForR(withSettings(study, { statistics: { model: 'absent' } }));
    expect(files['analysis.R']).toMatch(/^message\("Not repeated: .* uses the classifier/m);
    expect(Object.keys(files)).toContain('landmarks-unslid.csv');
  });
});

describe.skipIf(!hasR)('the exported script, run in R', { timeout: 60_000 }, () => {
  it('repeats every analysis, with odd names and a mirrored specimen', () => {
    const turned = changing(study, 3, {
      mirrored: true,
      landmarks: mirror(study.specimens[3].landmarks),
    });
    const full = withSettings(turned, {
      statistics: {
        permutations: 9,
        model: `log(size) + \`size\` + \`${ODD}\` * sex`,
        regression: { predictor: '`size`', groups: 'sex' },
        groups: { by: [ODD, 'sex'], covariates: ['size'] },
        changes: { across: 'sex', within: ODD },
        cva: { by: ['sex'] },
        pls: { first: '1-4' },
        repeatability: { by: ['pair'] },
        relativeWarps: { enabled: true, alpha: 1, uniform: false },
      },
    });
    const printed = run(full, 'cat("rw", format(relative$sdev[1:3]^2, digits = 12), "\\n")');
    const [model, regression, , changes, , repeatability] = printed('ss');
    expect([model, regression, changes, repeatability]).toBeNear(
      ['model', 'regression', 'changes', 'repeatability'].map((name) => sums(full, name)),
    );
    expect(printed('pls')).toBeNear(resultOf(full, 'pls').singularValues[0]);
    expect(printed('rw')).toBeNear(resultOf(full, 'relativeWarps').variances.slice(0, 3), 1e-12);
  });

  it('repeats averaging and size correction', () => {
    const derived = withSettings(study, {
      superimposition: { averageBy: 'pair', sizeCorrected: true, sizeCorrectedWithin: ODD },
      statistics: { model: `\`${ODD}\``, regression: { predictor: 'log(size)' } },
    });
    expect(run(derived)('ss')).toBeNear([sums(derived, 'model'), sums(derived, 'regression')]);
  });

  it('repeats matching symmetry of sides that were mirror images', () => {
    const sides = matchingStudy();
    const specimens = sides.specimens.map((each) =>
      each.classifiers.side === 'left' ? { ...each, landmarks: mirror(each.landmarks) } : each,
    );
    const symmetry = { enabled: true, individual: 'individual', side: 'side' };
    const matched = withSettings({ ...sides, specimens }, { statistics: { symmetry } });
    expect(run(matched)('ss')).toBeNear(sums(matched, 'symmetry'));
  });
});
