import type { CurveDefinition, Trace } from '../schema';
import { isLoose } from '../unusedData';
import { anchoredCurve } from './anchorCurves';
import { type Edit, updateSpecimens } from './edit';
import { followRenaming } from './followReferences';
import { updateScheme } from './updateScheme';

export function addCurve(curve: CurveDefinition): Edit {
  return updateScheme(({ curves }) => ({ curves: [...curves, curve] }));
}

/** Changes a curve's definition. An imported curve is anchored as it gets its first semilandmarks. */
export function updateCurve(index: number, change: Partial<CurveDefinition>): Edit {
  return (study) => {
    const changed = (curve: CurveDefinition): CurveDefinition => ({
      ...(isLoose(curve) && change.semilandmarks ? anchoredCurve(study, index) : curve),
      ...change,
    });
    return updateScheme(({ curves }) => ({
      curves: curves.map((curve, i) => (i === index ? changed(curve) : curve)),
    }))(study);
  };
}

/** Removes a curve from the scheme, and its trace from every specimen. */
export function removeCurve(index: number): Edit {
  const others = <Item>(items: Item[]): Item[] => items.filter((_, i) => i !== index);
  const rename = (name: string): string | null => {
    const curve = name.startsWith('C') ? Number(name.slice(1)) - 1 : -1;
    if (curve === index) return null;
    return curve > index ? `C${curve}` : name;
  };
  return (study) => ({
    ...followRenaming(study, { of: 'points', rename }),
    scheme: { ...study.scheme, curves: others(study.scheme.curves) },
    specimens: study.specimens.map((specimen) =>
      index < specimen.curves.length ? { ...specimen, curves: others(specimen.curves) } : specimen,
    ),
  });
}

/** Replaces one specimen's trace of a curve; an empty trace clears it. */
export function setTrace(key: string, index: number, trace: Trace): Edit {
  return updateSpecimens([key], ({ curves }) => ({
    curves: Array.from({ length: Math.max(curves.length, index + 1) }, (_, i) =>
      i === index ? trace : (curves[i] ?? []),
    ),
  }));
}

/** The same for a suggested trace, of which the specimen keeps a record. */
export function acceptTrace(key: string, index: number, trace: Trace): Edit {
  const recorded = updateSpecimens([key], () => ({ acceptedCurves: true }));
  return (study) => recorded(setTrace(key, index, trace)(study));
}
