import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import { readyAnalyses } from '../../core/analyses/savedAnalysis';
import { InputError } from '../../core/common/InputError';
import { planSections } from '../../core/report/planSections';
import { FORMAT_VERSION, parseProject, projectText } from '../../core/study/project/projectFile';
import { withVersion1Fields } from '../../core/study/project/version1';
import { readRecovery } from '../../core/workbench/project/readRecovery';

const fixture = (version) =>
  readFileSync(new URL(`../fixtures/projects/version-${version}.mplate`, import.meta.url), 'utf8');

const altered = (change, version = 1) => {
  const json = JSON.parse(fixture(version));
  change(json);
  return JSON.stringify(json);
};

describe('project files', () => {
  // The fixture is a promise to users: never save it again.
  it('open whole in format version 1', () => {
    const { formatVersion, ...saved } = JSON.parse(fixture(1));
    expect(formatVersion).toBe(1);
    const study = parseProject(fixture(1), 'a.mplate');
    expect(withVersion1Fields(study)).toMatchObject(saved);
    expect(study.analyses).toEqual([]);
  });

  it('open whole in format version 2', () => {
    const { formatVersion, ...saved } = JSON.parse(fixture(2));
    expect(formatVersion).toBe(2);
    expect(parseProject(fixture(2), 'a.mplate')).toMatchObject(saved);
  });

  it('of version 1 keep every analysis, half-made ones and those left out of the report too', () => {
    const statistics = {
      model: 'log(size) + species',
      regression: { predictor: '', groups: 'species' },
      groups: { by: ['species'], covariates: ['log(size)'] },
      changes: { across: 'age', within: 'species', from: '14', to: null },
      cva: { by: ['species'], components: 2, axes: [1, 0] },
      pls: { first: '1-3', second: '4-5', covariates: [], jointFit: true },
      symmetry: { enabled: true, individual: null, side: null },
      repeatability: { by: ['age'] },
      relativeWarps: { enabled: true, alpha: -1, uniform: false, axes: [0, 2] },
    };
    const text = altered(({ settings }) => {
      Object.assign(settings.statistics, statistics);
      settings.report.omitted = ['cva'];
    });
    const study = parseProject(text, 'a.mplate');
    expect(study.analyses.map(({ id }) => id)).toEqual(Object.keys(statistics));
    expect(readyAnalyses(study)).toEqual(study.analyses.toSpliced(1, 1));
    expect(study.analyses[3].settings.between).toEqual(['14', null]);
    expect(withVersion1Fields(study).settings.statistics).toMatchObject(statistics);
    expect(planSections(study).map(({ id }) => id)).toContain(study.settings.report.omitted[0]);
  });

  it('of version 1 are recovered with the analyses of their last edit', async () => {
    const path = resolve(import.meta.dirname, '../fixtures/projects/version-1.recovery');
    const { study } = await readRecovery(path);
    expect(study.analyses).toMatchObject([
      { kind: 'model', settings: { formula: 'log(size)' } },
      { kind: 'cva', settings: { by: ['species'], components: 2, axes: [1, 0] } },
    ]);
    expect(study.settings).toMatchObject({ deform: { cells: 30 }, statistics: { seed: 5 } });
    expect(study.specimens).toEqual(parseProject(fixture(1), 'a.mplate').specimens);
  });

  it('keep an analysis of a kind from a later release, without running it', () => {
    const later = { id: 'x', kind: 'later', name: '', subset: null, settings: { tree: [1] } };
    const study = parseProject(
      altered((json) => json.analyses.push(later), 2),
      'a.mplate',
    );
    expect(JSON.parse([...projectText(study)].join('')).analyses.at(-1)).toEqual(later);
    expect(readyAnalyses(study)).not.toContainEqual(later);
  });

  it('have a fixture for the version that is written', () => {
    expect(JSON.parse(fixture(FORMAT_VERSION)).formatVersion).toBe(FORMAT_VERSION);
  });

  it('come back as they were saved, a specimen to a line', () => {
    const study = parseProject(fixture(2), 'a.mplate');
    const text = [...projectText(study)].join('');
    expect(parseProject(text, 'a.mplate')).toEqual(study);
    expect(text.match(/^ {4}\{"key"/gm)).toHaveLength(study.specimens.length);
  });

  it.each([
    ['an empty file', '', /a\.mplate is damaged: it is empty/],
    ['half a file', fixture(1).slice(0, 900), /ends too soon/],
    ['a stray character', fixture(1).replace('"scheme"', '?"scheme"'), /line 5 is not valid JSON/],
    ['other JSON', '{"markups": []}', /not a Morphoplate project/],
    [
      'a newer version',
      altered((json) => (json.formatVersion = 99)),
      /newer Morphoplate \(format 99/,
    ],
    [
      'a word for a point',
      altered((json) => (json.specimens[1].landmarks[2] = 'x')),
      /specimens 2, landmarks 3/,
    ],
    [
      'a 3D point',
      altered((json) => (json.specimens[0].landmarks[0] = [1, 2, 3])),
      /specimen 007 .* 2 coordinates/,
    ],
    ['a link to nowhere', altered((json) => json.scheme.links.push([0, 40])), /landmark 41/],
    ['a repeated key', altered((json) => (json.specimens[1].key = 's1')), /two specimens/],
    [
      'a number for a formula',
      altered((json) => (json.analyses[0].settings.formula = 3), 2),
      /analysis "model", at formula/,
    ],
    [
      'a condition with a word for its values',
      altered((json) => (json.subsets[0].conditions[0].values = 'a'), 2),
      /subsets 1, conditions 1/,
    ],
    ['a repeated subset', altered((json) => json.subsets.push(json.subsets[0]), 2), /two subsets/],
  ])('say what is wrong with %s', (_, text, message) => {
    expect(() => parseProject(text, 'a.mplate')).toThrow(message);
  });

  it('are refused when cut short anywhere', () => {
    const text = fixture(1).trimEnd();
    fc.assert(
      fc.property(fc.nat(text.length - 1), (length) => {
        expect(() => parseProject(text.slice(0, length), 'a.mplate')).toThrow(InputError);
      }),
    );
  });
});
