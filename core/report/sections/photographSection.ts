import { counted } from '../../common/words';
import { deformationTitle } from '../../figures/grids/deformationFigure';
import {
  averageTitle,
  type EmbeddedMorph,
  photographFigure,
  photographLook,
} from '../../figures/grids/photographFigure';
import { inSentence, scaleWords } from '../../figures/grids/splineWords';
import { panels } from '../../figures/panels';
import { morphPhotographs } from '../../image/warp/morphPhotographs';
import type { Comparison } from '../../shape/deformation/comparedShapes';
import { hasPhotograph } from '../../study/exampleSpecimens';
import { averageSettings, type DeformSettings } from '../../study/settings/deform';
import { splineMethods } from '../methods/splineMethods';
import { refusalAsWarning } from '../refusals';
import {
  FIGURE_WIDTH,
  type ReportInput,
  type ReportPart,
  type ReportSection,
} from '../ReportSection';

const TALLEST = 300;
const PIXELS = 1100;

async function pictureOf(
  { study, superimposition, media, onProgress }: ReportInput,
  settings: DeformSettings,
  position: number,
): Promise<EmbeddedMorph> {
  const album = { specimens: study.specimens, superimposition, media };
  const { raster, ...morph } = await morphPhotographs(album, settings, {
    position,
    maxSide: PIXELS,
    onProgress,
  });
  return { ...morph, picture: await media.embedImage(raster) };
}

function methodsOf({ study }: ReportInput, { fit }: EmbeddedMorph): string[] {
  return [
    ...splineMethods(study, fit),
    'Photographs were warped by fitting the spline from the target shape to their landmarks and sampling bilinearly, with the map evaluated to within 0.1 pixel; averages are means of the 8-bit sRGB values of the unwarped photographs.',
  ];
}

function heightFor({ width, height }: EmbeddedMorph, columns: number): number {
  return Math.min(TALLEST, Math.round((FIGURE_WIDTH / columns) * (height / width)) + 26);
}

async function comparisonPart(input: ReportInput, comparison: Comparison): Promise<ReportPart> {
  const settings = { ...input.study.settings.deform, ...comparison, crossFade: false };
  const ends = [await pictureOf(input, settings, 0), await pictureOf(input, settings, 1)];
  const { fromLabel, toLabel, exaggeration, count, warnings } = ends[1];
  const parts = ends.map((morph, i) => {
    const label = i === 0 ? 'Before' : 'Warped';
    return { label, drawing: photographFigure(morph, photographLook(label, settings)) };
  });
  const subject =
    count === 1
      ? `The ${comparison.from.kind === 'specimen' ? 'photograph of' : 'only photograph behind'} ${inSentence(fromLabel)}`
      : `The average of the ${counted(count, 'photograph')} behind ${inSentence(fromLabel)}`;
  const part = settings.part === 'total' ? '' : `, by the ${settings.part} part alone`;
  const blocks = [
    ...warnings.map((warning) => ({ warning })),
    {
      figure: panels(deformationTitle(ends[1], exaggeration), parts),
      height: heightFor(ends[1], 2),
      caption: `${subject}, before and after warping to ${inSentence(toLabel)}${part}, with the change ${scaleWords(exaggeration)}.`,
    },
  ];
  return { blocks, methods: methodsOf(input, ends[1]) };
}

async function averagePart(input: ReportInput): Promise<ReportPart> {
  const settings = averageSettings(input.study.settings.deform);
  const morph = await pictureOf(input, settings, 1);
  const title = averageTitle(morph);
  const blocks = [
    ...morph.warnings.map((warning) => ({ warning })),
    {
      figure: photographFigure(morph, { ...photographLook(title, settings), showGrid: false }),
      height: heightFor(morph, 1),
      caption: `${title}. What blurs varies in ways that the landmarks do not capture.`,
    },
  ];
  return { blocks, methods: methodsOf(input, morph) };
}

/** The average photograph, and each comparison before and after. */
export const photographSection: ReportSection = {
  id: 'photographs',
  title: 'Warped photographs',
  applies: ({ scheme, specimens }) => scheme.dimensions === 2 && specimens.some(hasPhotograph),
  build: async (input) => {
    const refused = (error: unknown): ReportPart => ({ blocks: refusalAsWarning(error) });
    const parts = [await averagePart(input).catch(refused)];
    for (const comparison of input.comparisons)
      parts.push(await comparisonPart(input, comparison).catch(refused));
    const blocks = parts.flatMap((part) => part.blocks);
    const said = blocks.map((block) => ('warning' in block ? block.warning : null));
    return {
      blocks: blocks.filter((_, i) => said[i] === null || said.indexOf(said[i]) === i),
      methods: parts.flatMap(({ methods = [] }) => methods),
    };
  },
};
