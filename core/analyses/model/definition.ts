import { defineAnalysis } from '../Definition';
import { formulaField } from '../fields/formulaFields';

export const model = defineAnalysis({
  title: 'Procrustes ANOVA',
  shortTitle: 'ANOVA',
  question: 'What does shape depend on?',
  prompt:
    'Add size or a classifier to the model at the right, and see how much of the variation each explains.',
  fields: {
    formula: formulaField({
      label: 'Formula',
      flag: {
        name: '--model',
        help: "Procrustes ANOVA, as in 'log(size) + species * site'",
        starts: true,
      },
    }),
  },
  ready: ({ formula }) => formula.trim() !== '',
  needs: () => ({ shapes: 'final', permutations: true }),
});
