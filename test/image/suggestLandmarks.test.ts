import { readFile } from 'node:fs/promises';

import { beforeAll, describe, expect, it } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { buildPyramid } from '../../core/image/suggest/buildPyramid';
import { learnExamples } from '../../core/image/suggest/learnExamples';
import { suggestLandmarks } from '../../core/image/suggest/suggestLandmarks';
import { decodeImage } from '../../core/workbench/images/decodeImage';
import { quantile, suggestionErrors, turned } from '../support/suggestionTrials';

const FOLDER = 'resources/samples/practice';
const median = (errors) =>
  quantile(
    errors.map(({ pixels }) => pixels),
    0.5,
  );

describe('on the synthetic leaves', { timeout: 60_000 }, () => {
  let model, target;
  beforeAll(async () => {
    const { specimens } = JSON.parse(await readFile(`${FOLDER}/practice.mplate`, 'utf8'));
    const leaves = await Promise.all(
      specimens.slice(0, 5).map(async ({ image, landmarks }) => {
        const raster = await decodeImage(`${FOLDER}/${image}`);
        return { raster, image: buildPyramid(raster), landmarks };
      }),
    );
    [model, target] = [learnExamples(leaves.slice(0, 4)), leaves[4]];
  });

  it.each([[[]], [[0]], [[0, 5]], [[1, 5, 9]]])('finds the landmarks, given %j', (given) => {
    const errors = suggestionErrors(model, target, given);
    expect(errors).toHaveLength(10 - given.length);
    expect(median(errors)).toBeLessThan(2);
  });

  it('finds a turned and shrunken specimen unaided', () => {
    const copy = turned(target, 2, 0.7);
    const errors = suggestionErrors(model, { ...copy, image: buildPyramid(copy.raster) });
    expect(median(errors)).toBeLessThan(2);
  });

  it('answers in stored pixels when it reads a reduced copy', async () => {
    const reduced = await decodeImage(`${FOLDER}/leaf05_slope.jpg`, { maxSide: 700 });
    const image = buildPyramid(reduced, target.raster);
    expect(median(suggestionErrors(model, { ...target, image }, [1, 5, 9]))).toBeLessThan(2);
  });

  it('doubts a landmark that is hidden, and all on a blank image', () => {
    const { width, height } = target.raster;
    const data = target.raster.data.slice();
    const [x, y] = target.landmarks[5].map(Math.round);
    for (let row = height - y - 70; row < height - y + 70; row++) {
      data.fill(230, 4 * (row * width + x - 70), 4 * (row * width + x + 70));
    }
    const given = target.landmarks.map((point, i) => ([0, 1, 9].includes(i) ? point : null));
    const doubts = () =>
      suggestLandmarks(model, buildPyramid({ width, height, data }), given).map(
        (each) => each?.doubt,
      );
    expect(doubts()[5]).toBeGreaterThan(0.5);
    expect(doubts()[3]).toBeLessThan(0.5);
    data.fill(230);
    expect(doubts().filter((doubt) => doubt > 0.5)).toHaveLength(7);
  });

  it.each([
    ['blank', () => 0.9],
    ['noisy', seededRandom(1)],
  ])('makes no guess on a %s photograph', (_, value) => {
    const data = new Uint8Array(4 * 400 * 400).map(() => 255 * value());
    const image = buildPyramid({ width: 400, height: 400, data });
    expect(() => suggestLandmarks(model, image, [])).toThrow(/Nothing like the finished specimens/);
  });
});
