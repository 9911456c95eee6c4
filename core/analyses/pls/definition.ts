import { defineAnalysis } from '../Definition';
import { variablesField } from '../fields/formulaFields';
import { switchField } from '../fields/plainFields';
import { pointsField } from '../fields/pointFields';

export const pls = defineAnalysis({
  title: 'Two-block partial least squares',
  shortTitle: 'PLS',
  question: 'What varies together?',
  prompt:
    'List the landmarks of one part to compare it with the rest, or tick covariates to compare with shape.',
  fields: {
    first: pointsField({
      label: 'Landmarks',
      placeholder: 'all, or 1-4, 7',
      flag: {
        name: '--pls',
        help: 'two-block PLS of these landmarks, as in 1-4,9, against the rest',
        starts: true,
      },
    }),
    second: pointsField({
      label: 'Against',
      placeholder: 'the rest',
      flag: {
        name: '--pls-with',
        help: 'the second block, instead of the rest',
        needs: '--pls',
        conflicts: '--pls-covariates',
      },
    }),
    covariates: variablesField({
      label: 'Or against',
      flag: {
        name: '--pls-covariates',
        help: 'two-block PLS against these numbers',
        starts: true,
      },
    }),
    jointFit: switchField({
      label: 'Keep one superimposition',
      flag: { name: '--pls-joint-fit', help: 'keep the blocks in one superimposition' },
    }),
  },
  ready: ({ first, covariates }) => first.trim() !== '' || covariates.length > 0,
  unused: ({ covariates }) => (covariates.length > 0 ? ['second'] : []),
  needs: ({ first }) => ({ shapes: 'final', permutations: true, landmarks: first.trim() !== '' }),
});
