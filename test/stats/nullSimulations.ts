// Every test, after every treatment of the data, on samples in which its null hypothesis is true.
// `npx tsx test/stats/measureNulls.ts` prints the shares of false positives.
import { compareChanges } from '../../core/analyses/changes/compareChanges';
import { compareGroups } from '../../core/analyses/groups/compareGroups';
import { procrustesAnova } from '../../core/analyses/model/procrustesAnova';
import { shapePls } from '../../core/analyses/pls/shapePls';
import { repeatability } from '../../core/analyses/repeatability/repeatability';
import { analyseSymmetry } from '../../core/analyses/symmetry/analyseSymmetry';
import { seededRandom } from '../../core/common/random';
import { superimpose } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { jittered, moved, normals, withSettings } from '../support/syntheticShapes';

const [SPECIMENS, POINTS] = [30, 24];
const range = (count) => [...Array(count).keys()];

/** A symmetric outline: points 0 and 12 are on the midline, and all but every sixth can slide. */
const OUTLINE = range(POINTS).map((i) => {
  const angle = (2 * Math.PI * i) / POINTS;
  return [(2 + 0.4 * Math.cos(angle)) * Math.sin(angle), 3 * Math.cos(angle)];
});
const PAIRS = range(11).map((i) => [i + 1, POINTS - 1 - i]);
const SLIDERS = range(POINTS)
  .filter((i) => i % 6 > 0)
  .map((i) => [i - 1, i, (i + 1) % POINTS]);

const inFirstGroup = (i) => i < SPECIMENS / 2;
const scattered = (_, random) =>
  random() < 0.4 ? range(3).map(() => Math.floor(POINTS * random())) : [];
const brokenOff = (i, random) => (inFirstGroup(i) && random() < 0.8 ? [1, 2, 3, 4, 5] : []);

/** `gaps` gives the landmarks that specimen i lacks, and `logSize` the mean of its group. */
export const TREATMENTS = {
  none: {},
  'slid by bending energy': { slide: 'bending-energy' },
  'slid by Procrustes distance': { slide: 'procrustes' },
  'estimated by spline': { missing: 'spline', gaps: scattered },
  'estimated by spline, in one group': { missing: 'spline', gaps: brokenOff },
  'estimated by reflection': { missing: 'reflection', gaps: scattered },
  'estimated by reflection, in one group': { missing: 'reflection', gaps: brokenOff },
  'size-corrected': { sizeCorrected: true },
  'size-corrected, groups of unequal size': {
    sizeCorrected: true,
    logSize: (i) => 0.3 * inFirstGroup(i),
  },
  'size-corrected within groups': { sizeCorrected: true, sizeCorrectedWithin: 'group' },
  'size-corrected within groups of unequal size': {
    sizeCorrected: true,
    sizeCorrectedWithin: 'group',
    logSize: (i) => 0.3 * inFirstGroup(i),
  },
};

/** `shapeOf(i, normal)` gives a specimen's true shape, to which independent noise is added. */
function sample(seed, treatment, shapeOf = () => OUTLINE) {
  const { gaps = () => [], logSize = () => 0, ...superimposition } = treatment;
  const [normal, random] = [normals(seed), seededRandom(seed, 5)];
  const specimens = range(SPECIMENS).map((i) => {
    const size = Math.exp(logSize(i) + 0.2 * normal());
    const landmarks = moved(jittered(shapeOf(i, normal), 0.05, normal), normal(), size);
    for (const gap of gaps(i, random)) landmarks[gap] = 'missing';
    const classifiers = {
      group: inFirstGroup(i) ? 'a' : 'b',
      side: 'LR'[i % 2],
      individual: `i${i >> 1}`,
      age: `${normal()}`,
    };
    return { id: `s${i}`, landmarks, classifiers };
  });
  const scheme = { pairs: PAIRS, sliders: superimposition.slide ? SLIDERS : [] };
  return withSettings(createStudy(specimens, { scheme }), { superimposition });
}

/** Both groups change alike from L to R. */
const changed = (i) => OUTLINE.map(([x, y]) => [x * (1 + 0.05 * (i % 2)), y]);

/** Specimens 2k and 2k + 1 share a symmetric shape of their own. */
function ofIndividuals() {
  let own;
  return (i, normal) => {
    if (i % 2 === 1) return own;
    own = jittered(OUTLINE, 0.05, normal);
    for (const [left, right] of PAIRS) own[right] = [-own[left][0], own[left][1]];
    for (const midline of [0, 12]) own[midline][0] = 0;
    return own;
  };
}

const line = ({ anova, warnings }, k) => ({ p: anova[k].p, warnings });
const pair = (result, field) => ({ p: result[field][0].p, warnings: result.warnings });
const pls = (blocks) => (draw, test) =>
  shapePls(
    superimpose(draw()),
    { first: '', second: '', covariates: [], jointFit: false, ...blocks },
    test,
  );
const changes = (field) => (draw, test) =>
  pair(
    compareChanges(superimpose(draw(changed)), { across: 'side', within: 'group' }, test),
    field,
  );
const singles = (study) => superimpose(study, { upTo: 'aligned' });

/** Each draws its sample and gives its p and warnings. */
export const TESTS = {
  groups: (draw, test) => line(procrustesAnova(superimpose(draw()), 'group', test), 0),
  covariate: (draw, test) => line(procrustesAnova(superimpose(draw()), 'age', test), 0),
  means: (draw, test) => pair(compareGroups(superimpose(draw()), ['group'], test), 'distances'),
  disparity: (draw, test) =>
    pair(compareGroups(superimpose(draw()), ['group'], test), 'disparityDifferences'),
  lengths: changes('lengthDifferences'),
  angles: changes('angles'),
  'PLS of blocks': pls({ first: '1-12' }),
  'PLS with covariate': pls({ covariates: ['age'] }),
  allometry: (draw, test) =>
    line(procrustesAnova(superimpose(draw(), { upTo: 'averaged' }), 'log(size)', test), 0),
  repeatability: (draw, test) => line(repeatability(singles(draw()), ['individual'], test), 0),
  'object DA': (draw, test) => line(analyseSymmetry(draw(), test), 1),
  'object FA': (draw, test) =>
    line(analyseSymmetry(draw(ofIndividuals()), { ...test, individual: 'individual' }), 2),
  'matching DA': (draw, test) =>
    line(
      analyseSymmetry(draw(ofIndividuals()), { ...test, individual: 'individual', side: 'side' }),
      1,
    ),
};

/** These run on uncorrected shapes, whatever the settings. */
export const UNCORRECTED = ['allometry', 'repeatability', 'object DA', 'object FA', 'matching DA'];

/** The p and warnings of one test after one treatment, for each of so many seeded samples. */
export function simulate(testName, treatmentName, trials, permutations) {
  return range(trials).map((i) => {
    const draw = (shapeOf) => sample(i + 1, TREATMENTS[treatmentName], shapeOf);
    const { p, warnings } = TESTS[testName](draw, { seed: i + 1, permutations });
    return { p, warnings };
  });
}
