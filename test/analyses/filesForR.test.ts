import { describe, expect, it } from 'vitest';

import { filesForR } from '../../core/analyses/r/filesForR';
import { rNames, rString } from '../../core/analyses/r/rText';
import { noisyStudy, withSettings } from '../support/syntheticShapes';

// test/app/geomorph.test.ts runs the scripts.
const study = noisyStudy({ scheme: { sliders: [[0, 1, 2]] } });

describe('Export for R', () => {
  it('keeps names as text, and gives classifiers safe and distinct ones', () => {
    expect(rString('a"\\\né')).toBe('"a\\"\\\\\\U{a}\\U{e9}"');
    expect([...rNames(['size', 'a b', 'a-b', '2nd', 'if']).values()]).toEqual([
      'size_',
      'a_b',
      'a_b_',
      'x2nd',
      'if_',
    ]);
  });

  it('says in the script what could not be analysed', () => {
    const files = filesForR(withSettings(study, { statistics: { model: 'absent' } }));
    expect(files['analysis.R']).toMatch(/^message\("Not repeated: .* uses the classifier/m);
    expect(Object.keys(files)).toContain('landmarks-unslid.csv');
  });

  it('allows for geomorph counting the first alignment among its rounds', () => {
    const twice = withSettings(study, { superimposition: { slideRounds: 2 } });
    expect(filesForR(twice)['analysis.R']).toContain('max.iter = 3');
  });
});
