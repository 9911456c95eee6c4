import { defineAnalysis } from '../Definition';
import { classifiersField } from '../fields/classifierFields';
import { axesField, countField } from '../fields/plainFields';

export const cva = defineAnalysis({
  title: 'Canonical variates',
  shortTitle: 'CVA',
  question: 'Can shape tell the groups apart?',
  prompt:
    'Tick the classifier that names the groups, to find what separates them and how reliably.',
  fields: {
    by: classifiersField({
      label: 'Groups',
      flag: { name: '--cva', help: 'canonical variates of these groups', starts: true },
    }),
    axes: axesField({ prefix: 'CV' }),
    components: countField({
      label: 'PCs kept',
      choose: 'Choose how many PCs to keep',
      usual: 10,
      flag: {
        name: '--cva-components',
        help: 'how many principal components they use',
        needs: '--cva',
      },
    }),
  },
  ready: ({ by }) => by.length > 0,
  needs: () => ({ shapes: 'final', permutations: false }),
});
