// Suggestions against published landmarks. No specimen is its own example, or calibrates its own
// doubt. An argument keeps only the trials whose titles contain it.
import { InputError } from '../../core/common/InputError';
import { seededRandom } from '../../core/common/random';
import { appearanceOf, unlikeFirst } from '../../core/image/suggest/appearance';
import { buildPyramid } from '../../core/image/suggest/buildPyramid';
import { learnExamples } from '../../core/image/suggest/learnExamples';
import { accuracyOf, leaveOut, summariseErrors } from '../../core/image/suggest/leaveOneOut';
import { alignedTo, meanShape } from '../../core/image/suggest/shapePrior';
import { exampleSpecimens, isComplete } from '../../core/study/exampleSpecimens';
import { decodeImage } from '../../core/workbench/images/decodeImage';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { readPyramid, studyModel } from '../../core/workbench/suggesting/studyLessons';
import { suggestFor } from '../../core/workbench/suggesting/suggestFor';
import { sharedPath } from '../support/shared';
import { quantile, suggestionErrors, turned } from '../support/suggestionTrials';

const SETS = {
  sticklebacks: 'sticklebacks/sticklebacks.tps',
  wings: 'fly_wings/wings_first30.tps',
  otoliths: 'otoliths/otoliths.tps',
  trilobites: 'trilobites',
};
/** The other trilobite photographs have their landmarks drawn on them, which gives them away. */
const UNMARKED = /MUA-1094-001|NM-9324|SMF-57513|WAM-07/;

const isWanted = (title) => new RegExp(process.argv[2] ?? '').test(title);
const percent = (share, digits = 0) => `${(100 * share).toFixed(digits)}%`;
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
const studyOf = async (set) => (await loadStudy([sharedPath('field/photos', SETS[set])])).study;

let loaded;
async function load(set) {
  if (loaded?.set === set) return loaded.specimens;
  const { specimens, scheme } = await studyOf(set);
  loaded = { set, specimens: [] };
  for (const { image, landmarks } of exampleSpecimens(
    specimens.filter((each) => isComplete(each, scheme)),
    scheme,
  )) {
    const [, population, sex] = /(\w+)_(males|females)/.exec(image) ?? [];
    loaded.specimens.push({
      path: image,
      population,
      sex,
      landmarks,
      image: await readPyramid(image),
    });
  }
  return loaded.specimens;
}

/** The Procrustes distance between the sexes' means, and how much of it lies along the true one. */
function betweenSexes(specimens, suggested) {
  const reference = meanShape(specimens.map(({ landmarks }) => landmarks));
  const [truth, guess] = [specimens.map(({ landmarks }) => landmarks), suggested].map((shapes) => {
    const rows = alignedTo(reference, shapes).map((shape) => shape.flat());
    const meanOf = (sex, k) =>
      mean(rows.filter((_, i) => specimens[i].sex === sex).map((row) => row[k]));
    return rows[0].map(
      (_, k) => (meanOf('males', k) - meanOf('females', k)) / Math.sqrt(reference.length),
    );
  });
  const along = truth.reduce((sum, x, k) => sum + x * guess[k], 0) / Math.hypot(...truth) ** 2;
  return `sexes ${Math.hypot(...truth).toFixed(3)} apart as published, ${Math.hypot(...guess).toFixed(3)} as suggested (${percent(along)} along the same direction)`;
}

/** `choose` gives one or more lists of examples; the other specimens are suggested. */
async function trial(set, title, choose, { vary = async (each) => each, only = /./ } = {}) {
  if (!isWanted(`${set}, ${title}`)) return;
  const all = await load(set);
  const [tried, results] = [[], []];
  let unfound = 0;
  for (const examples of choose(all)) {
    const model = learnExamples(examples);
    const { calibration } = accuracyOf(
      model,
      examples.map(({ image }, i) => leaveOut(model, i, image)),
    );
    for (const each of all.filter((one) => !examples.includes(one) && only.test(one.path))) {
      try {
        results.push(suggestionErrors(model, await vary(each), [], calibration));
        tried.push(each);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unfound++;
      }
    }
  }
  const { points, median, ninetieth, large, largeMarked, othersMarked } = summariseErrors(
    results.flat(),
  );
  const wrong = results.filter((errors) => mean(errors.map(({ error }) => error)) > 0.05).length;
  const pixels = quantile(
    results.flat().map((each) => each.pixels),
    0.5,
  );
  console.log(
    `${set}, ${title}: median ${percent(median, 2)} (${pixels.toFixed(1)} px), 90th percentile ${percent(ninetieth, 2)}; ` +
      `${wrong} of ${results.length} badly wrong, ${unfound} more not found; doubt marks ${largeMarked} of ${large} errors above 2%, ` +
      `and ${percent(othersMarked / (points - large))} of the others` +
      (tried[0].sex
        ? `; ${betweenSexes(
            tried,
            results.map((errors) => errors.map(({ suggested }) => suggested)),
          )}`
        : ''),
  );
}

/** From opening a specimen to its suggestions, in a study that lists each fish many times. */
async function speed() {
  if (!isWanted('speed')) return;
  const study = await studyOf('sticklebacks');
  const [finished, waiting] = [study.specimens.slice(5), study.specimens.slice(0, 5)];
  const specimens = Array.from({ length: 500 }, (_, i) => {
    const { landmarks, ...rest } = finished[i % finished.length];
    return { ...rest, key: `k${i}`, landmarks: landmarks.map(([x, y]) => [x + i / 1000, y]) };
  });
  const seconds = async (work) => {
    const started = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(started);
    return ((user + system) / 1e6).toFixed(2);
  };
  const open = (specimen) =>
    seconds(async () => {
      const model = await studyModel({ ...study, specimens }, { hurry: { ms: 200, near: 'k499' } });
      await suggestFor(model, { ...specimen, landmarks: [] });
    });
  const first = await open(waiting[0]);
  const reading = await seconds(() => studyModel({ ...study, specimens }));
  const later = [];
  for (const specimen of waiting.slice(1)) later.push(await open(specimen));
  console.log(
    `speed, 500 finished, in seconds of CPU: the first ${first}, reading all ${reading}, then ${later.join(', ')}`,
  );
}

const first = (count) => (all) => [all.slice(0, count)];
const runsOfFive = (starts) => (all) => starts.map((start) => all.slice(start, start + 5));

/** Fifteen of one population, and three of each other. */
const mostlyFrom = (main) => (all) => [
  all.filter((each) => {
    const place = all.filter(({ population }) => population === each.population).indexOf(each);
    return place < (each.population === main ? 15 : 3);
  }),
];

function unlikeFive(all) {
  const order = unlikeFirst(
    all.map(({ image }) => appearanceOf(image)),
    [],
  );
  return [order.slice(0, 5).map((i) => all[i])];
}

const random = seededRandom(1);
async function turnedAtRandom(each) {
  const raster = await decodeImage(each.path);
  const copy = turned({ ...each, raster }, 2 * Math.PI * random(), 0.6 * 2.5 ** random());
  return { ...copy, image: buildPyramid(copy.raster) };
}

async function main() {
  await trial('sticklebacks', 'the first five', first(5));
  await trial('sticklebacks', 'the last five', (all) => [all.slice(-5)]);
  await trial('sticklebacks', 'five, unlike first', unlikeFive);
  await trial('sticklebacks', 'the first 15 and three of each other population', mostlyFrom('AR'));
  await trial(
    'sticklebacks',
    'the last 15 and three of each other population',
    mostlyFrom('Stormy'),
  );
  await trial('wings', 'three runs of five', runsOfFive([0, 10, 20]));
  await trial('wings', 'five, at any turn and size', first(5), { vary: turnedAtRandom });
  await trial('otoliths', 'the first eight', first(8));
  await trial('trilobites', 'two runs of five, on the unmarked', runsOfFive([0, 5]), {
    only: UNMARKED,
  });
  await speed();
}

void main();
