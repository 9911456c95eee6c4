import { fileNameOf } from '../../common/fileNames';
import { composed } from '../../common/names';
import type { Specimen } from '../schema';
import type { Edit } from './edit';

export interface UniqueIdsOptions {
  ignoreCase?: boolean;
}

/** Numbers the second and later bearers of an id: "wing", "wing_2", "wing_3". */
export function withUniqueIds(
  specimens: readonly Specimen[],
  { ignoreCase }: UniqueIdsOptions = {},
): Specimen[] {
  const fold = (id: string): string => (ignoreCase ? id.toLowerCase() : id);
  const taken = new Set(specimens.map(({ id }) => fold(id)));
  const serials = new Map<string, number>();
  return specimens.map((specimen) => {
    const id = fold(specimen.id);
    let serial = serials.get(id);
    if (serial === undefined) {
      serials.set(id, 1);
      return specimen;
    }
    do serial += 1;
    while (taken.has(`${id}_${serial}`));
    serials.set(id, serial);
    taken.add(`${id}_${serial}`);
    return { ...specimen, id: `${specimen.id}_${serial}` };
  });
}

export function numberRepeatedIds(): Edit {
  return (study) => ({ ...study, specimens: withUniqueIds(study.specimens) });
}

/** The name of a specimen's photograph without folder or extension; '' where it has none. */
export function imageStem({ image }: Specimen): string {
  return composed(fileNameOf(image ?? '')).replace(/\.[a-z]{3,4}$/i, '');
}

/** tpsDig numbers its records from 0, and leaves the real names to the photographs. */
export function nameAfterImages(): Edit {
  return (study) => ({
    ...study,
    specimens: study.specimens.map((specimen) => ({
      ...specimen,
      id: imageStem(specimen) || specimen.id,
    })),
  });
}
