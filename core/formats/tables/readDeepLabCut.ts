import { counted, listed } from '../../common/words';
import type { NewSpecimen } from '../../study/createStudy';
import { isPlaced } from '../../study/landmarks';
import { hasImageExtension, stemOf } from '../fileNames';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { numberIn } from '../text/NumberReader';
import type { Row, Sheet } from './sheets/Sheet';

/** DeepLabCut's own default for the points that it plots. */
const LEAST_LIKELIHOOD = 0.6;

/** Landmarks that belong to the scene, not to an animal, stand under this individual. */
const SCENE = 'single';

/** The columns of one body part: x, y, and perhaps z and likelihood. */
type PartColumns = Map<string, number>;

function headingRow({ head }: Sheet, title: string): Row | undefined {
  return head.slice(0, 6).find(({ cells }) => cells[0].toLowerCase() === title);
}

export function isDeepLabCut(sheet: Sheet): boolean {
  const axes = headingRow(sheet, 'coords')?.cells ?? [];
  return headingRow(sheet, 'bodyparts') !== undefined && axes.some((cell) => /^x$/i.test(cell));
}

/** The columns by individual and body part. A table of one animal has the individual ''. */
function findColumns(sheet: Sheet, reading: Reading): Map<string, Map<string, PartColumns>> {
  const [individuals, parts, axes] = ['individuals', 'bodyparts', 'coords'].map((title) =>
    headingRow(sheet, title),
  );
  const animals = new Map<string, Map<string, PartColumns>>();
  let [individual, part] = ['', ''];
  axes?.cells.forEach((heading, at) => {
    const axis = heading.toLowerCase();
    if (!/^(?:[xyz]|likelihood)$/.test(axis)) return;
    // A workbook merges the cells of a repeated heading.
    individual = individuals?.cells[at] || individual;
    part = parts?.cells[at] || part;
    const animal = animals.get(individual) ?? new Map<string, PartColumns>();
    const columns: PartColumns = animal.get(part) ?? new Map();
    if (columns.has(axis)) {
      throw reading.error(axes.line, `${quoted(part)} has two columns of ${axis}. Keep one.`);
    }
    animals.set(individual, animal.set(part, columns.set(axis, at)));
  });
  const scene = animals.size > 1 ? animals.get(SCENE) : undefined;
  if (scene) {
    reading.warn(null, `${listed([...scene.keys()].map(quoted))} left out: part of no animal.`);
    animals.delete(SCENE);
  }
  return animals;
}

/** Reads DeepLabCut's labels or predictions: a specimen for each animal in each frame, with y down. */
export function readDeepLabCut(sheet: Sheet, reading: Reading): LandmarkFile {
  reading.understood.description = 'DeepLabCut table';
  const headings = headingRow(sheet, 'coords') ?? sheet.head[0];
  const animals = findColumns(sheet, reading);
  const names = [...new Set([...animals.values()].flatMap((animal) => [...animal.keys()]))];
  reading.checkCount(names.length, null, 'points');
  const dimensions = headings.cells.some((cell) => /^z$/i.test(cell)) ? 3 : 2;
  const pathWidth = headings.cells.findIndex((cell) => /^x$/i.test(cell));
  const specimens: NewSpecimen[] = [];
  let unlikely = 0;
  sheet.forEach(({ cells, line }) => {
    if (line <= headings.line || /^(?:scorer|individuals|bodyparts|coords)$/.test(cells[0])) return;
    // Newer versions spread the path of the frame over three columns.
    const path = cells.slice(0, pathWidth).filter(Boolean).join('/');
    for (const [individual, animal] of animals) {
      const landmarks = names.map((name) => {
        const cell = (axis: string): string | undefined => cells[animal.get(name)?.get(axis) ?? -1];
        const fields = ['x', 'y', 'z'].slice(0, dimensions).map(cell);
        if (animal.has(name) && fields.includes(undefined)) {
          throw reading.error(line, `${quoted(name)} lacks a cell for one of its coordinates.`);
        }
        if ((numberIn(cell('likelihood') ?? '') ?? 1) < LEAST_LIKELIHOOD) unlikely += 1;
        return reading.point(
          fields.map((field) => field ?? ''),
          0,
          dimensions,
          line,
        );
      });
      const isLabelled = landmarks.some(isPlaced);
      if (!isLabelled && animals.size > 1) continue;
      specimens.push({
        id: animals.size > 1 ? `${stemOf(path)}_${individual}` : stemOf(path),
        image: hasImageExtension(path) ? path : null,
        classifiers: animals.size > 1 ? { individual } : {},
        landmarks: isLabelled ? landmarks : landmarks.map(() => null),
      });
      reading.checkCount(specimens.length, line, 'specimens');
    }
  });
  if (unlikely > 0) {
    const points = counted(unlikely, 'point has', 'points have');
    reading.warn(
      null,
      `${points} a likelihood below ${LEAST_LIKELIHOOD}. All were kept: check them.`,
    );
  }
  return { dimensions, specimens, landmarkNames: names, yDown: dimensions === 2 };
}
