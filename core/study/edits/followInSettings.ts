// Settings name landmarks by number, classifiers by name and specimens by key. Left alone after an
// edit, they would silently mean something else.
import { InputError } from '../../common/InputError';
import { formulaText, parseFormula } from '../formula';
import { parsePointList, pointListText } from '../pointList';
import type { Settings } from '../settings/settings';
import type { ShapeChoice } from '../settings/shapeChoice';

/** Text that the user has not finished writing stays as it is. */
function rewritten(text: string, rewrite: () => string): string {
  try {
    return rewrite();
  } catch (error) {
    if (error instanceof InputError) return text;
    throw error;
  }
}

/** Follows a renumbering. `rename` maps "7" or "C2" to its new name, or to `null` if removed. */
export function followPoints(
  settings: Settings,
  rename: (name: string) => string | null,
): Settings {
  const { pls } = settings.statistics;
  const [first, second] = [pls.first, pls.second].map((text) =>
    rewritten(text, () =>
      pointListText(parsePointList(text).flatMap((name) => rename(name) ?? [])),
    ),
  );
  if (first === pls.first && second === pls.second) return settings;
  return { ...settings, statistics: { ...settings.statistics, pls: { ...pls, first, second } } };
}

/** Lets go of removed specimens, whose keys a later specimen may be given. */
export function forgetSpecimens(settings: Settings, keys: ReadonlySet<string>): Settings {
  const { deform, report } = settings;
  const isGone = (shape: ShapeChoice | null): boolean =>
    shape?.kind === 'specimen' && keys.has(shape.key);
  const comparisons = report.comparisons.filter(({ from, to }) => !isGone(from) && !isGone(to));
  const named = [deform.from, deform.to, deform.averageOf];
  if (!named.some(isGone) && comparisons.length === report.comparisons.length) return settings;
  const orMean = (shape: ShapeChoice): ShapeChoice => (isGone(shape) ? { kind: 'mean' } : shape);
  return {
    ...settings,
    deform: {
      ...deform,
      from: orMean(deform.from),
      to: isGone(deform.to) ? null : deform.to,
      averageOf: orMean(deform.averageOf),
    },
    report: { ...report, comparisons },
  };
}

/** Follows a classifier to its new name, or lets go of it when `to` is `null`. */
export function followClassifier(settings: Settings, from: string, to: string | null): Settings {
  const one = (name: string | null): string | null => (name === from ? to : name);
  const many = (names: string[]): string[] => names.flatMap((name) => one(name) ?? []);
  const formula = (text: string): string =>
    rewritten(text, () => {
      const terms = parseFormula(text);
      const others = terms.filter((term) => term.every(({ classifier }) => classifier !== from));
      if (others.length === terms.length) return text;
      if (to === null) return formulaText(others);
      return formulaText(
        terms.map((term) => term.map((v) => ({ ...v, classifier: one(v.classifier) }))),
      );
    });
  const formulas = (texts: string[]): string[] => texts.map(formula).filter(Boolean);
  const choice = (shape: ShapeChoice): ShapeChoice => {
    if (shape.kind !== 'group' || shape.classifier !== from) return shape;
    return to === null ? { kind: 'mean' } : { ...shape, classifier: to };
  };
  const { superimposition, shapes, deform, report, statistics } = settings;
  const { regression, groups, changes, cva, pls, symmetry, repeatability } = statistics;
  return {
    ...settings,
    superimposition: {
      ...superimposition,
      averageBy: one(superimposition.averageBy),
      sizeCorrectedWithin: one(superimposition.sizeCorrectedWithin),
    },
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
      comparisons: report.comparisons.map((each) => ({
        ...each,
        from: choice(each.from),
        to: each.to && choice(each.to),
      })),
    },
    statistics: {
      ...statistics,
      model: formula(statistics.model),
      regression: {
        ...regression,
        predictor: formula(regression.predictor),
        groups: one(regression.groups),
      },
      groups: { ...groups, by: many(groups.by), covariates: formulas(groups.covariates) },
      changes: { ...changes, across: one(changes.across), within: one(changes.within) },
      cva: { ...cva, by: many(cva.by) },
      pls: { ...pls, covariates: formulas(pls.covariates) },
      symmetry: { ...symmetry, individual: one(symmetry.individual), side: one(symmetry.side) },
      repeatability: { ...repeatability, by: many(repeatability.by) },
    },
  };
}
