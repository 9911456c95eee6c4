import { describe, expect, it } from 'vitest';

import { canonicalVariates } from '../../core/analyses/cva/canonicalVariates';
import { compareGroups } from '../../core/analyses/groups/compareGroups';
import { procrustesAnova } from '../../core/analyses/model/procrustesAnova';
import { shapeRegression } from '../../core/analyses/regression/shapeRegression';
import {
  addScaled,
  fromRows,
  rowOf,
  rowRange,
  selectRows,
  transpose,
} from '../../core/linalg/matrix';
import { multiply } from '../../core/linalg/multiply';
import { chosenShape } from '../../core/shape/chosenShape';
import { superimpose } from '../../core/shape/superimpose';
import { anova, sumOfSquares } from '../../core/stats/model/anova';
import { buildDesign, residualsFrom } from '../../core/stats/model/buildDesign';
import { namedCovariate, resolveFactor } from '../../core/stats/model/resolveVariable';
import { pca } from '../../core/stats/pca';
import { arrangement } from '../../core/stats/permutation/permutations';
import { permutedProducts } from '../../core/stats/permutation/permutedProducts';
import { holm, significance } from '../../core/stats/permutation/significance';
import { changing, noisyStudy, normals } from '../support/syntheticShapes';
import { referenceStudy } from './referenceStudy';

const fit = superimpose(referenceStudy());

describe('residual permutation', () => {
  it.each([
    ['few', 'group'],
    ['many', 'age'],
  ])('with %s parameters, equals refitting for each arrangement', (_, name) => {
    const [size, factor] = [namedCovariate(fit, 'size'), resolveFactor(fit.specimens, [name])];
    const design = buildDesign([[size], [factor], [size, factor]], 47);
    const { scores } = pca(fit.aligned);
    const rows = anova(design, scores, { permutations: 99, seed: 4 });
    design.terms.forEach(({ start, df }, k) => {
      const residuals = residualsFrom(rowRange(design.basis, 0, start), scores);
      const ratios = Float64Array.from({ length: 100 }, (_, number) => {
        const order = arrangement(47, number, 4);
        const shuffled = selectRows(
          residuals,
          [...order.keys()].sort((a, b) => order[a] - order[b]),
        );
        const data = addScaled(addScaled(scores, residuals, -1), shuffled, 1);
        const ss = sumOfSquares(multiply(rowRange(design.basis, start, start + df), data));
        return ss / df / (sumOfSquares(residualsFrom(design.basis, data)) / design.residualDf);
      });
      const { p, z } = significance(ratios);
      expect([rows[k].f, rows[k].p, rows[k].z]).toBeNear([ratios[0], p, z], 1e-6);
    });
  });

  it('repeats for a seed, differs between seeds and can be cancelled', () => {
    const zs = (seed) => procrustesAnova(fit, 'age + size', { seed }).anova.map(({ z }) => z);
    expect(zs(7)).toEqual(zs(7));
    expect(zs(7)).not.toEqual(zs(8));
    const onProgress = (share) => {
      if (share > 0.3) throw new Error('cancelled');
    };
    expect(() => procrustesAnova(fit, 'group', { onProgress })).toThrow('cancelled');
  });

  it('counts the observed case, and gives log-normal values their normal score', () => {
    const normal = normals(1);
    const values = Float64Array.from({ length: 5000 }, (_, i) => Math.exp(i === 0 ? 5 : normal()));
    const { p, z } = significance(values);
    expect(p).toBe(1 / 5000);
    expect(z).toBeNear(5, 0.4);
    expect(holm([0.04, 0.01, 0.03])).toBeNear([0.06, 0.03, 0.06]);
  });
});

it('permutes the sums of equal weights to the products that each arrangement gives', () => {
  const { scores } = pca(fit.aligned);
  const weights = fromRows(
    Array.from({ length: 30 }, (_, row) =>
      Array.from({ length: 47 }, (_, i) => Math.sin(row * (i % 5))),
    ),
  );
  const seen = [];
  permutedProducts(weights, scores, (product) => seen.push(product), { permutations: 3 });
  expect(seen).toBeNear(
    [0, 1, 2, 3].map((number) =>
      multiply(selectRows(transpose(weights), arrangement(47, number)), scores, {
        transposeA: true,
      }),
    ),
  );
});

describe('the shape change of a term', () => {
  it('runs between the means of a lone factor with two groups', () => {
    const [{ axis, ends }] = procrustesAnova(fit, 'sex', { permutations: 0 }).effects;
    const meanOf = (value) => chosenShape(fit, { kind: 'group', classifier: 'sex', value }).shape;
    expect([axis.low.shape, axis.high.shape]).toBeNear(ends.map(meanOf));
  });

  it('is the pooled regression for a covariate after a factor', () => {
    const { axis } = procrustesAnova(fit, 'group + age', { permutations: 0 }).effects[1];
    const expected = shapeRegression(fit, 'age', { permutations: 0, groups: 'group' }).axis;
    expect([axis.low.shape, axis.high.shape]).toBeNear([expected.low.shape, expected.high.shape]);
    expect([axis.low.value, axis.high.value]).toEqual([1, 11]);
    expect(rowOf(axis.low.shape, 0)).not.toBeNear(rowOf(axis.high.shape, 0), 1e-4);
  });
});

describe('a design that cannot be fitted is explained', () => {
  const study = noisyStudy({
    classifiers: (i) => ({
      lab: 'one',
      group: 'ab'[i % 2],
      copy: 'xy'[i % 2],
      site: i % 4 === 0 ? 'p' : 'q',
      tag: `t${i}`,
      age: `${i}`,
      mass: i === 3 ? 'n/a' : `${i}`,
      sex: i === 5 ? '' : 'fm'[i % 2],
    }),
  });

  it.each([
    ['lab', /same lab \(one\).*only one group/],
    ['group + copy', /“copy” is confounded with “group”/],
    ['group * site', /empty cell: no specimen combines b with p/],
    ['sex', /“sex” is empty for s6/],
    ['tag', /too few specimens/],
    ['log(age)', /positive values, but age is 0 for s1/],
    ['mass', /holds “n\/a” \(s4\)/],
    ['species', /no analysed specimen has a classifier “species”. Choose from lab, group/i],
  ])('%s', (model, message) => {
    expect(() => procrustesAnova(superimpose(study), model)).toThrow(message);
  });

  it('sizes in mixed units', () => {
    const mixed = superimpose(changing(study, 0, { scale: 0.1 }));
    expect(() => procrustesAnova(mixed, 'log(size)')).toThrow(/have no scale/);
    expect(procrustesAnova(mixed, 'group').anova[0].df).toBe(1);
  });

  it('shapes that do not vary, and groups that cannot be told from a covariate', () => {
    expect(() => procrustesAnova(superimpose(noisyStudy({ noise: 0 })), 'group')).toThrow(
      /same shape/,
    );
    const tied = superimpose(
      noisyStudy({ classifiers: (i) => ({ group: 'abc'[i % 3], dose: `${i % 3}` }) }),
    );
    expect(() => compareGroups(tied, ['group'], { covariates: ['dose'] })).toThrow(
      /confounded with dose/,
    );
    expect(() => canonicalVariates(superimpose(study), ['tag'])).toThrow(/at least 2 specimens/);
  });
});
