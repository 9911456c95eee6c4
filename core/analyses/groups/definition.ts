import { defineAnalysis } from '../Definition';
import { classifiersField } from '../fields/classifierFields';
import { variablesField } from '../fields/formulaFields';

export const groups = defineAnalysis({
  title: 'Group means and disparity',
  shortTitle: 'Groups',
  question: 'Which groups differ, and which vary most?',
  prompt: 'Tick the classifier that names the groups, or several to compare their combinations.',
  fields: {
    by: classifiersField({
      label: 'Groups',
      flag: {
        name: '--groups',
        help: 'distances between group means, and disparity',
        starts: true,
      },
    }),
    covariates: variablesField({
      label: 'Adjust for',
      flag: {
        name: '--adjust-for',
        help: 'covariates at whose mean the groups are compared',
        needs: '--groups',
      },
    }),
  },
  ready: ({ by }) => by.length > 0,
  needs: () => ({ shapes: 'final', permutations: true }),
});
