import { defineAnalysis } from '../Definition';
import { classifierField } from '../fields/classifierFields';
import { readableTerms, variableField } from '../fields/formulaFields';

export const regression = defineAnalysis({
  title: 'Regression and allometry',
  shortTitle: 'Regression',
  question: 'How does shape change with size or age?',
  prompt: 'Choose a predictor at the right. The regression on log(size) is allometry.',
  fields: {
    predictor: variableField({
      label: 'Predictor',
      flag: {
        name: '--regression',
        help: "regression scores on one number, as in 'log(size)'",
        starts: true,
      },
    }),
    groups: classifierField({
      label: 'Groups',
      flag: {
        name: '--regression-groups',
        help: 'groups whose slopes are pooled and compared',
        needs: '--regression',
      },
    }),
  },
  ready: ({ predictor }) => predictor !== '',
  needs({ predictor }) {
    // Correcting for size would leave no allometry to find.
    const isAllometry = readableTerms(predictor).at(0)?.[0].classifier === null;
    return { shapes: isAllometry ? 'uncorrected' : 'final', permutations: true };
  },
});
