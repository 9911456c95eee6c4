import { selectRows } from '../../linalg/matrix';
import type { Study } from '../../study/schema';
import { notAnalysed } from '../chosenShape';
import { superimpose } from '../superimpose';
import type { Superimposition } from '../Superimposition';

/** Single, uncorrected specimens, without those whose landmark count would stop the analysis. */
export function alignForChecking(study: Study): Superimposition {
  const count = study.scheme.landmarks.length;
  const specimens = study.specimens.filter(({ landmarks }) =>
    [0, count].includes(landmarks.length),
  );
  const fitting = specimens.length === study.specimens.length ? study : { ...study, specimens };
  return superimpose(fitting, { upTo: 'aligned' });
}

/** One aligned specimen, and the mean shape to draw it against. */
export function compareWithMean(
  study: Study,
  key: string,
): Pick<Superimposition, 'aligned' | 'consensus' | 'points' | 'links'> {
  const superimposition = alignForChecking(study);
  const { specimens, aligned, consensus, points, links } = superimposition;
  const row = specimens.findIndex((specimen) => specimen.key === key);
  if (row < 0) throw notAnalysed(superimposition, key);
  return { aligned: selectRows(aligned, [row]), consensus, points, links };
}
