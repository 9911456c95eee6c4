// Left alone after an edit, a setting, subset or analysis would silently mean something else.
import { followInAnalysis } from '../../analyses/savedAnalysis';
import { followClassifier, followLevel, followPoints, type Renaming } from '../references';
import type { Condition, Study, Subset } from '../schema';
import type { ShapeChoice } from '../settings/deform';
import type { Settings } from '../settings/settings';

/** Keeps the identity of what did not change, so that nothing is computed or sent again. */
function unlessEqual<Part>(before: Part, after: Part): Part {
  return JSON.stringify(before) === JSON.stringify(after) ? before : after;
}

function followInSubset(subset: Subset, renaming: Renaming): Subset {
  const followed = (condition: Condition): Condition => {
    const classifier = followClassifier(condition.classifier, renaming);
    if (!('values' in condition)) return { ...condition, classifier };
    const values = condition.values.map((value) => followLevel(classifier, value, renaming));
    return { ...condition, classifier, values: [...new Set(values)] };
  };
  const points = followPoints(subset.points, renaming);
  return { ...subset, conditions: subset.conditions.map(followed), points };
}

function followInSettings(settings: Settings, renaming: Renaming): Settings {
  const one = (name: string | null): string | null => name && followClassifier(name, renaming);
  const choice = (shape: ShapeChoice): ShapeChoice => {
    if (shape.kind !== 'group') return shape;
    const classifier = followClassifier(shape.classifier, renaming);
    return { ...shape, classifier, value: followLevel(classifier, shape.value, renaming) };
  };
  const { superimposition, shapes, deform, report } = settings;
  return {
    ...settings,
    superimposition: unlessEqual(superimposition, {
      ...superimposition,
      averageBy: one(superimposition.averageBy),
      sizeCorrectedWithin: one(superimposition.sizeCorrectedWithin),
    }),
    shapes: {
      ...shapes,
      colourBy: one(shapes.colourBy),
      trajectory: { along: one(shapes.trajectory.along), by: one(shapes.trajectory.by) },
    },
    deform: {
      ...deform,
      from: choice(deform.from),
      to: deform.to && choice(deform.to),
      averageOf: choice(deform.averageOf),
    },
    report: {
      ...report,
      comparisons: report.comparisons.map(({ from, to }) => ({
        from: choice(from),
        to: to && choice(to),
      })),
    },
  };
}

/** The study with everything that names a classifier, a value or a landmark brought up to date. */
export function followRenaming(study: Study, renaming: Renaming): Study {
  const { settings, subsets, analyses } = study;
  return {
    ...study,
    settings: unlessEqual(settings, followInSettings(settings, renaming)),
    subsets: subsets.map((subset) => followInSubset(subset, renaming)),
    analyses: analyses.map((analysis) => followInAnalysis(analysis, renaming)),
  };
}

/** Stops colouring and joining points by a removed classifier. What is computed from it refuses. */
export function forgetClassifier(study: Study, name: string): Study {
  const { shapes } = study.settings;
  const kept = (other: string | null): string | null => (other === name ? null : other);
  const trajectory = { along: kept(shapes.trajectory.along), by: kept(shapes.trajectory.by) };
  const plain = { ...shapes, colourBy: kept(shapes.colourBy), trajectory };
  return { ...study, settings: { ...study.settings, shapes: plain } };
}

/** Lets go of removed specimens, whose keys a later specimen may be given. */
export function forgetSpecimens(study: Study, keys: ReadonlySet<string>): Study {
  const { settings } = study;
  const { deform, report } = settings;
  const isGone = (shape: ShapeChoice | null): boolean =>
    shape?.kind === 'specimen' && keys.has(shape.key);
  const orMean = (shape: ShapeChoice): ShapeChoice => (isGone(shape) ? { kind: 'mean' } : shape);
  const comparisons = report.comparisons.filter(({ from, to }) => !isGone(from) && !isGone(to));
  return {
    ...study,
    subsets: study.subsets.map((subset) => ({
      ...subset,
      keys: subset.keys && subset.keys.filter((key) => !keys.has(key)),
    })),
    settings: unlessEqual(settings, {
      ...settings,
      deform: {
        ...deform,
        from: orMean(deform.from),
        to: isGone(deform.to) ? null : deform.to,
        averageOf: orMean(deform.averageOf),
      },
      report: { ...report, comparisons },
    }),
  };
}
