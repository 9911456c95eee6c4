import { defineAnalysis } from '../Definition';
import { axesField, numberField, switchField } from '../fields/plainFields';

function describeAlpha(alpha: number): string {
  const stress = alpha > 0 ? 'broad changes' : 'local changes';
  return `${alpha}, ${alpha === 0 ? 'every scale alike' : stress}`.replace('-', '−');
}

export const relativeWarps = defineAnalysis({
  title: 'Partial and relative warps',
  shortTitle: 'Relative warps',
  question: 'At what scale does shape vary?',
  prompt: '',
  fields: {
    alpha: numberField({
      label: 'α',
      argument: 'alpha',
      min: -3,
      max: 3,
      step: 0.25,
      initial: 0,
      describe: describeAlpha,
      flag: {
        name: '--relative-warps',
        help: 'partial-warp scores and relative warps',
        starts: true,
      },
    }),
    uniform: switchField({
      label: 'Include the uniform part',
      initial: true,
      flag: {
        name: '--without-uniform',
        help: 'leave the uniform part out of the relative warps',
        needs: '--relative-warps',
      },
    }),
    axes: axesField({ prefix: 'RW' }),
  },
  ready: () => true,
  needs: () => ({ shapes: 'final', permutations: false, landmarks: true }),
});
