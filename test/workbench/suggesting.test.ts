import { resolve } from 'node:path';

import { beforeAll, describe, expect, it } from 'vitest';

import { byLikeness } from '../../core/image/suggest/weighExamples';
import { assembleReport } from '../../core/report/assembleReport';
import { planSections } from '../../core/report/planSections';
import { readProject } from '../../core/workbench/project/readProject';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { orderOfWork } from '../../core/workbench/suggesting/orderOfWork';
import { readPyramid, studyModel } from '../../core/workbench/suggesting/studyLessons';
import { suggestAll } from '../../core/workbench/suggesting/suggestAll';
import { changing, withSettings } from '../support/syntheticShapes';

describe('on the synthetic leaves', { timeout: 120_000 }, () => {
  let study;
  const keeping = (count) => ({ ...study, specimens: study.specimens.slice(0, count) });
  const asAccepted = (from, row, count = Infinity) =>
    changing(from, row, {
      acceptedSuggestions: true,
      accepted: from.specimens[row].landmarks.slice(0, count).map((at) => ({ at, doubt: 0.1 })),
    });
  beforeAll(async () => {
    ({ study } = await readProject(resolve('resources/samples/practice/practice.mplate')));
  });

  it.each([1, 2])(
    'fills a whole study from only %i, all in doubt and with a warning',
    async (count) => {
      const blank = { ...study.specimens[3], landmarks: study.scheme.landmarks.map(() => null) };
      const filled = await suggestAll({
        ...study,
        specimens: [...keeping(count).specimens, blank],
      });
      expect(filled.accuracy).toBeNull();
      expect(filled.warnings).toEqual([expect.stringMatching(/^Accuracy cannot be measured/)]);
      const { landmarks } = filled.study.specimens[count];
      expect(landmarks.filter(({ doubt }) => doubt >= 0.5)).toHaveLength(
        study.scheme.landmarks.length,
      );
      const errors = landmarks.map(({ suggested: [x, y] }, i) =>
        Math.hypot(x - study.specimens[3].landmarks[i][0], y - study.specimens[3].landmarks[i][1]),
      );
      expect(errors.sort((a, b) => a - b)[errors.length >> 1]).toBeLessThan(10);
    },
  );

  it('learns only from points that were placed by hand', async () => {
    const gappy = changing(keeping(5), 3, {
      landmarks: study.specimens[3].landmarks.with(4, 'missing'),
    });
    const { lessons } = await studyModel(asAccepted(asAccepted(gappy, 4), 2, 2));
    const untaught = lessons.map(({ patches }) => patches.flatMap((patch, i) => (patch ? [] : i)));
    expect(untaught).toEqual([[], [], [0, 1], [4]]);
    await expect(studyModel(asAccepted(keeping(3), 2))).rejects.toThrow(/so far there are 2/);
  });

  it('learns from late examples, in a hurry too, and favours those most like the specimen', async () => {
    const [other, own] = study.specimens;
    const copies = Array.from({ length: 14 }, (_, i) => ({
      ...other,
      key: `c${i}`,
      landmarks: other.landmarks.map(([x, y]) => [x + i / 100, y]),
    }));
    const sorted = { ...study, specimens: [...copies, own] };
    const hurried = await studyModel(sorted, { hurry: { ms: 0, near: own.key } });
    expect(hurried.specimens).toContain(own);
    expect(hurried.unread).toBeGreaterThan(0);
    const model = await studyModel(sorted);
    expect([model.lessons.length, model.unread]).toEqual([15, 0]);
    const fit = { points: own.landmarks, mirrored: false };
    const [best, next] = byLikeness(model, await readPyramid(own.image), fit);
    expect(best.lesson).toBe(model.lessons[14]);
    expect(best.weight).toBeGreaterThan(2 * next.weight);
  });

  it('orders every unfinished specimen, and one without a photograph last', async () => {
    const waiting = study.specimens.filter(({ landmarks }) => !landmarks.every(Array.isArray));
    const order = await orderOfWork(
      changing(study, study.specimens.indexOf(waiting[0]), { image: null }),
    );
    expect(order.toSorted()).toEqual(waiting.map(({ key }) => key).toSorted());
    expect(order.at(-1)).toBe(waiting[0].key);
  });

  it('reports where the points came from, and the measured accuracy', async () => {
    const edited = asAccepted(keeping(4), 3);
    const omitted = planSections(edited).flatMap(({ id }) => (id === 'data' ? [] : id));
    const { sections } = await assembleReport(withSettings(edited, { report: { omitted } }), {
      media,
    });
    const text = sections[0].blocks.map((block) => block.text).join(' ');
    expect(text).toContain('30 were placed or corrected by hand and 10 were accepted unchanged');
    expect(text).toMatch(/Each of the 3 specimens .* median error was 0\.\d\d%.* shrink variation/);
    const { rows } = sections[0].blocks.find(({ table }) =>
      table?.title.startsWith('Errors'),
    ).table;
    expect(rows.map(([, trials]) => trials)).toEqual(Array(10).fill(3));
  });
});
