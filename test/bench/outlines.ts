// Accuracy of outlines, the live wire and suggested curves against published points.
import { quantiles } from '../../core/common/quantile';
import { liveWire } from '../../core/image/outline/liveWire';
import { outlineObject } from '../../core/image/outline/outlineObject';
import { expectedCurve, learnCurve, suggestCurve } from '../../core/image/outline/suggestCurve';
import { distanceToOutline } from '../../core/shape/fourier/ellipticFourier';
import { curveOf } from '../../core/study/curves';
import { anchorCurves } from '../../core/study/edits/anchorCurves';
import { isPlaced } from '../../core/study/landmarks';
import { distanceBetween } from '../../core/study/polyline';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { studyFromPhotographs } from '../../core/workbench/importing/studyFromPhotographs';
import { readPhotograph } from '../../core/workbench/outlining/outlineAll';
import { sharedPath } from '../support/shared';

/** The other trilobite photographs have their curves drawn on them, which gives them away. */
const UNMARKED = /MUA-1094-001|NM-9324|SMF-57513|WAM-07/;

const wanted = (name) => process.argv.length < 3 || process.argv.includes(name);
const lengthOf = (points) =>
  Math.max(...points.flatMap((a) => points.map((b) => distanceBetween(a, b))));
const errorsOf = (points, polygon, length) =>
  points.map((point) => (polygon ? (100 * distanceToOutline(polygon, point)) / length : 100));
const thereAndBack = (line) => [...line, ...[...line].reverse()];

function print(title, errors) {
  const [median, ninetieth] = quantiles(errors.flat(), 0.5, 0.9).map((x) => x.toFixed(2));
  const close = errors.filter((own) => Math.max(...own) <= 2).length;
  console.log(`| ${title} | ${median} | ${ninetieth} | ${close} of ${errors.length} |`);
}

async function otoliths() {
  const { study } = await loadStudy([sharedPath('field/photos/otoliths/otoliths.tps')]);
  const rows = { 'no click': [], 'one click': [], 'live wire through 4 of the points': [] };
  const [automatic, clicked, wired] = Object.values(rows);
  let [doubtful, seconds] = [0, 0];
  for (const { image, landmarks } of study.specimens) {
    const photograph = await readPhotograph(image);
    const length = lengthOf(landmarks);
    const middle = [0, 1].map((axis) => (landmarks[0][axis] + landmarks[1][axis]) / 2);
    const started = process.cpuUsage();
    const found = outlineObject(photograph);
    seconds += process.cpuUsage(started).user / 1e6;
    if (found?.doubt) doubtful += 1;
    automatic.push(errorsOf(landmarks, found?.points, length));
    clicked.push(errorsOf(landmarks, outlineObject(photograph, middle)?.points, length));
    // The ends of the two axes are clicked, and the four points between them are the test.
    const clicks = [0, 6, 1, 7].map((i) => landmarks[i]);
    const ring = clicks.flatMap((from, i) => liveWire(photograph, from, clicks[(i + 1) % 4]));
    wired.push(errorsOf(landmarks.slice(2, 6), ring, length));
  }
  for (const [name, errors] of Object.entries(rows)) print(`Otoliths, ${name}`, errors);
  const each = (seconds / automatic.length).toFixed(2);
  console.log(`${doubtful} doubtful; ${each} s of processor time for each photograph`);
}

/** Each unmarked trilobite's curves are suggested from the other unmarked ones. */
async function curves() {
  const study = anchorCurves()((await loadStudy([sharedPath('field/photos/trilobites')])).study);
  const { scheme } = study;
  const specimens = await Promise.all(
    study.specimens
      .filter(({ image, landmarks }) => UNMARKED.test(image) && landmarks.every(isPlaced))
      .map(async (specimen) => ({ specimen, photograph: await readPhotograph(specimen.image) })),
  );
  const [carried, suggested] = [[], []];
  for (const curve of scheme.curves.keys()) {
    const traced = specimens.flatMap(({ specimen, photograph }) => {
      const line = curveOf(specimen, scheme, curve);
      return line ? { photograph, ...learnCurve(photograph, specimen.landmarks, line.points) } : [];
    });
    for (const own of traced) {
      const { photograph, landmarks, stations } = own;
      const others = traced.filter((each) => each !== own);
      const measure = (line) => errorsOf(stations, thereAndBack(line), lengthOf(landmarks));
      carried.push(measure(expectedCurve(others, landmarks)));
      suggested.push(measure(suggestCurve(photograph, landmarks, others, [true, true]).points));
    }
  }
  print('Trilobite curves, by the landmarks alone', carried);
  print('Trilobite curves, suggested', suggested);
}

/** These sets have no published outlines, so only the verdicts can be counted. */
async function verdicts(name) {
  const { specimens } = (await studyFromPhotographs([sharedPath('field/photos', name)])).study;
  const tally = { sure: 0, doubtful: 0, 'no object': 0 };
  for (const { image } of specimens) {
    const found = outlineObject(await readPhotograph(image));
    tally[found ? (found.doubt ? 'doubtful' : 'sure') : 'no object'] += 1;
  }
  console.log(name, tally);
}

async function main() {
  console.log('| Photographs | Median, % of length | 90th percentile | All within 2% |');
  if (wanted('otoliths')) await otoliths();
  if (wanted('curves')) await curves();
  for (const name of ['sticklebacks', 'fly_wings', 'trilobites'].filter(wanted))
    await verdicts(name);
}

void main();
