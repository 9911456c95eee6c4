import { defineAnalysis } from '../Definition';
import { classifierField, levelPairField } from '../fields/classifierFields';

export const changes = defineAnalysis({
  title: 'Changes compared between groups',
  shortTitle: 'Changes',
  question: 'Do groups change in the same way?',
  prompt: 'Choose what changes, such as sex, and the groups to compare it in, such as species.',
  fields: {
    across: classifierField({
      label: 'Change in',
      none: 'Nothing',
      flag: {
        name: '--changes',
        help: 'compare the change from its first value to its last',
        starts: true,
        needs: '--within',
      },
    }),
    between: levelPairField({
      of: 'across',
      flag: { name: '--between', help: 'two other values to compare', needs: '--changes' },
    }),
    within: classifierField({
      label: 'Within each',
      none: 'Nothing',
      flag: { name: '--within', help: 'the groups whose changes are compared', needs: '--changes' },
    }),
  },
  ready: ({ across, within }) => across !== null && within !== null,
  needs: () => ({ shapes: 'final', permutations: true }),
});
