import { defineAnalysis } from '../Definition';
import { classifiersField } from '../fields/classifierFields';

export const repeatability = defineAnalysis({
  title: 'Digitising repeatability',
  shortTitle: 'Repeatability',
  question: 'How much is digitising error?',
  prompt:
    'Digitise some specimens more than once, then tick the classifiers that their replicates share.',
  fields: {
    by: classifiersField({
      label: 'Replicates share',
      flag: {
        name: '--replicates',
        help: 'repeatability; replicates agree in these columns',
        starts: true,
      },
    }),
  },
  ready: ({ by }) => by.length > 0,
  needs: () => ({ shapes: 'single', permutations: true }),
});
