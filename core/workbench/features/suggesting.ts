import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { reviewLandmark } from '../../shape/checks/reviewLandmark';
import { job } from '../operation';
import { measureAccuracy } from '../suggesting/measureAccuracy';
import { orderOfWork } from '../suggesting/orderOfWork';
import { studyModel } from '../suggesting/studyLessons';
import { suggestFor } from '../suggesting/suggestFor';

/** How long one request for suggestions may spend on examples that it has not read before. */
const LEARNING_MS = 200;

const calibration = z.object({
  factors: z.array(z.number().positive()),
  cutoff: z.number().positive(),
});

export const suggesting = {
  /** `unread` counts the finished specimens that there was no time to learn from. */
  suggestions: job(
    z.object({ key: z.string(), calibration: calibration.optional() }),
    async ({ key, calibration }, { study, onProgress }) => {
      const specimen = study.specimens.find((each) => each.key === key);
      if (!specimen) throw new InputError('That specimen is no longer in the study.');
      const model = await studyModel(study, { onProgress, hurry: { ms: LEARNING_MS, near: key } });
      const suggestions = await suggestFor(model, specimen, { calibration, onProgress });
      return { key, suggestions, unread: model.unread };
    },
  ),

  /** Reads the remaining examples. Cancelling it loses nothing that it has read. */
  learnExamples: job(z.void(), async (_, { study, onProgress }) => {
    const { lessons } = await studyModel(study, { onProgress });
    return { examples: lessons.length };
  }),

  suggestionAccuracy: job(z.void(), (_, { study, onProgress }) =>
    measureAccuracy(study, onProgress),
  ),

  orderOfWork: job(z.void(), (_, { study, onProgress }) => orderOfWork(study, onProgress)),

  reviewLandmark: job(z.int().nonnegative(), (landmark, { study }) =>
    reviewLandmark(study, landmark),
  ),
};
