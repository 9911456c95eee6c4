// Draws the practice sample: npx tsx scripts/drawPracticeSample.ts
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';

import sharp from 'sharp';

import { seededRandom } from '../core/common/random';
import { createStudy, defineLandmark, type NewSpecimen } from '../core/study/createStudy';
import { updateSettings } from '../core/study/edits/edit';
import { isPlaced } from '../core/study/landmarks';
import { projectText } from '../core/study/project/projectFile';
import type { Point, Scheme } from '../core/study/schema';
import { growLeaf, type LeafForm } from './practice/growLeaf';
import { HEIGHT, leafPicture, PIXELS_PER_MM, WIDTH } from './practice/leafPicture';

const FOLDER = resolve('resources/samples/practice');
const LEAVES = 12;
const LANDMARKED = 6;

const HABITATS: [string, LeafForm][] = [
  ['ridge', { length: 56, upper: [43, 0.9], lower: [92, 0.64], webbing: 0.47, hue: 80 }],
  ['slope', { length: 59, upper: [46, 0.87], lower: [96, 0.62], webbing: 0.55, hue: 94 }],
  ['valley', { length: 62, upper: [49, 0.86], lower: [101, 0.63], webbing: 0.63, hue: 106 }],
];

const tip = (lobe: string): string =>
  `The very end of the ${lobe} lobe, where its main vein meets the margin.`;
const sinus = (lobes: string): string => `The deepest point of the notch between the ${lobes}.`;

/** Clockwise from the base. */
const LANDMARKS = [
  ['Base', 'Where the five main veins leave the stalk.'],
  ['Lower left tip', tip('lower left')],
  ['Lower left sinus', sinus('two left lobes')],
  ['Upper left tip', tip('upper left')],
  ['Upper left sinus', sinus('upper left and middle lobes')],
  ['Apex', tip('middle')],
  ['Upper right sinus', sinus('middle and upper right lobes')],
  ['Upper right tip', tip('upper right')],
  ['Lower right sinus', sinus('two right lobes')],
  ['Lower right tip', tip('lower right')],
];

const SCHEME: Partial<Scheme> = {
  landmarks: LANDMARKS.map(([name, description]) => ({ ...defineLandmark(name), description })),
  links: LANDMARKS.map((_, i) => [i, (i + 1) % LANDMARKS.length]),
  pairs: [1, 2, 3, 4].map((left) => [left, LANDMARKS.length - left]),
};

async function drawSpecimen(index: number): Promise<NewSpecimen> {
  const random = seededRandom(7, index);
  const [habitat, form] = HABITATS[index % HABITATS.length];
  const id = `leaf${String(index + 1).padStart(2, '0')}_${habitat}`;
  const leaf = growLeaf(form, random);
  const turn = 0.4 * (random() - 0.5);
  const [cos, sin] = [PIXELS_PER_MM * Math.cos(turn), PIXELS_PER_MM * Math.sin(turn)];
  const base = [WIDTH / 2 + 30 + 70 * random(), 310 + 20 * random()];
  const place = ([x, y]: Point): Point => [
    base[0] + cos * x - sin * y,
    base[1] + sin * x + cos * y,
  ];
  const picture = leafPicture(leaf, {
    place,
    hue: form.hue + 10 * (random() - 0.5),
    label: id,
    random,
  });
  await sharp(Buffer.from(picture))
    .jpeg({ quality: 78, mozjpeg: true })
    .toFile(join(FOLDER, `${id}.jpg`));

  const points = [
    [0, 0],
    ...leaf.tips.flatMap((each, i) => [each, ...leaf.sinuses.slice(i, i + 1)]),
  ];
  return {
    id,
    image: `${id}.jpg`,
    scale: 1 / PIXELS_PER_MM,
    unit: 'mm',
    classifiers: { habitat },
    landmarks: points.map((point) =>
      index < LANDMARKED ? place(point).map((x) => Math.round(10 * x) / 10) : null,
    ),
  };
}

/** The sample's picture on the first screen. */
async function drawPreview({ image, landmarks }: NewSpecimen): Promise<void> {
  const dots = landmarks
    .filter(isPlaced)
    .map(([x, y]) => `<circle cx="${x}" cy="${HEIGHT - y}" r="12"/>`);
  const marks = `<svg width="${WIDTH}" height="${HEIGHT}" fill="#ffd23f" stroke="#1b212b" stroke-width="4">${dots.join('')}</svg>`;
  const marked = sharp(join(FOLDER, image ?? '')).composite([{ input: Buffer.from(marks) }]);
  await sharp(await marked.png().toBuffer())
    .extract({ left: 0, top: 80, width: WIDTH, height: 698 })
    .resize(516, 300)
    .toFile(join(FOLDER, 'preview.jpg'));
}

async function main(): Promise<void> {
  await mkdir(FOLDER, { recursive: true });
  const specimens = await Promise.all(Array.from({ length: LEAVES }, (_, i) => drawSpecimen(i)));
  const study = updateSettings('shapes', { colourBy: 'habitat' })(
    createStudy(specimens, {
      name: 'Practice leaves',
      notes:
        'Synthetic leaves for practising digitising, drawn by a script. They are no real species, and the habitats are made up. The landmarks of the first six come from the drawing itself.',
      scheme: SCHEME,
    }),
  );
  await writeFile(join(FOLDER, 'practice.mplate'), projectText(study));
  await drawPreview(specimens[1]);
}

void main();
