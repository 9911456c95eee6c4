import { defineAnalysis } from '../Definition';
import { classifierField } from '../fields/classifierFields';
import { switchField } from '../fields/plainFields';

/** With a side, it is matching symmetry; without, object symmetry by the scheme's pairs. */
export const symmetry = defineAnalysis({
  title: 'Symmetry',
  shortTitle: 'Symmetry',
  question: 'How do left and right differ?',
  prompt:
    'For wings or hands, choose the classifier that names the side. For a skull or a leaf, pair its left and right landmarks in the scheme.',
  fields: {
    individual: classifierField({
      label: 'Individual',
      none: 'Each specimen',
      flag: {
        name: '--individual',
        help: 'analyse symmetry, with --side or --pairs',
        starts: true,
      },
    }),
    side: classifierField({
      label: 'Side',
      flag: {
        name: '--side',
        help: 'the side of each specimen, for matching symmetry',
        needs: '--individual',
      },
    }),
    paired: switchField({
      label: 'Paired landmarks',
      flag: {
        name: '--object-symmetry',
        help: 'analyse object symmetry, each specimen being one individual',
        starts: true,
        conflicts: '--side',
      },
    }),
  },
  ready: ({ individual, side, paired }) => paired || individual !== null || side !== null,
  needs: () => ({ shapes: 'single', permutations: true, landmarks: true }),
});
