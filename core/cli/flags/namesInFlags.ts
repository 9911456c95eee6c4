import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

import type { Command } from 'commander';

import { InputError } from '../../common/InputError';
import { composed, itemsNamed } from '../../common/names';
import { counted, listed } from '../../common/words';
import { stemOf } from '../../formats/fileNames';
import { classifierLevels, classifierValue } from '../../study/classifiers';
import { parsePointList } from '../../study/pointList';
import type { Scheme, Specimen, Study } from '../../study/schema';
import type { ShapeChoice } from '../../study/settings/deform';

/** The path as the disk spells it: Linux tells a composed accent from a decomposed one. */
function asOnDisk(path: string): string {
  if (composed(path) === path.normalize('NFD') || existsSync(path)) return path;
  const [folder, name] = [asOnDisk(dirname(path)), basename(path)];
  const spellings = [name, composed(name), name.normalize('NFD')].map((each) => join(folder, each));
  return spellings.find((each) => existsSync(each)) ?? spellings[0];
}

function respelt(value: unknown, spell: (text: string) => string): unknown {
  if (Array.isArray(value)) return value.map((each) => respelt(each, spell));
  return typeof value === 'string' ? spell(value) : value;
}

/** Normalises accents in the arguments, so that they match names in studies and on disk. */
export function respellArguments(command: Command): void {
  for (const option of command.options) {
    const name = option.attributeName();
    const value: unknown = command.getOptionValue(name);
    if (value === undefined) continue;
    const spell = /<(?:file|project)/.test(option.flags) ? asOnDisk : composed;
    const source = command.getOptionValueSource(name);
    command.setOptionValueWithSource(name, respelt(value, spell), source);
  }
  command.processedArgs = command.processedArgs.map((each) => respelt(each, asOnDisk));
}

/** The study's own spelling of a classifier's name. */
export function classifierNamed({ classifiers }: Study, name: string): string {
  const found = itemsNamed(classifiers, name, (each) => each);
  if (found.length === 1) return found[0];
  const known = listed(classifiers, 12) || 'none; add them with --classifiers';
  throw new InputError(`There is no classifier “${name}”. The study has ${known}.`);
}

function withValue(study: Study, text: string): Specimen[] {
  const [name, ...rest] = text.split('=');
  const classifier = classifierNamed(study, name);
  const value = composed(rest.join('=').trim());
  const found = study.specimens.filter(
    (each) => composed(classifierValue(each, classifier)) === value,
  );
  if (found.length > 0) return found;
  const levels = listed(classifierLevels(study.specimens, classifier), 12);
  throw new InputError(`No specimen has ${text}. The values of ${classifier} are ${levels}.`);
}

function withName({ specimens }: Study, name: string): Specimen[] {
  if (name === '') return [];
  const byId = itemsNamed(specimens, name, ({ id }) => id);
  if (byId.length > 0) return byId;
  return itemsNamed(specimens, stemOf(name), ({ image, mesh }) => stemOf(image ?? mesh ?? ''));
}

function specimensOfItem(study: Study, item: string): Specimen[] {
  const { specimens } = study;
  const named = withName(study, item);
  if (named.length > 0) return named;
  if (item.includes('=')) return withValue(study, item);
  if (item === 'all') return specimens;
  const [, first, last = first] = /^#(\d+)(?:-#?(\d+))?$/.exec(item) ?? [];
  if (Number(first) >= 1 && Number(first) <= Number(last) && Number(last) <= specimens.length)
    return specimens.slice(Number(first) - 1, Number(last));
  const ids = listed(specimens.map(({ id }) => id));
  throw new InputError(
    `There is no specimen “${item}”. Give classifier=value, a place from #1 to #${specimens.length}, or an id: ${ids}.`,
  );
}

/** The specimens that a list such as `wing3,#7-9,site=Ely` names. */
export function specimensNamed(study: Study, text: string): Specimen[] {
  // An id or a value may itself hold commas.
  const isOneItem = (): boolean =>
    withName(study, text).length > 0 ||
    study.classifiers.some((name) =>
      study.specimens.some((each) => `${name}=${classifierValue(each, name)}` === text),
    );
  const items = text.includes(',') && !isOneItem() ? text.split(',') : [text];
  return [...new Set(items.flatMap((item) => specimensOfItem(study, item.trim())))];
}

/** The landmarks and curves, from 0, that a list such as `3,7-9,Basion,C2` names. */
export function pointsNamed(
  { landmarks, curves }: Scheme,
  text: string,
): { landmarks: number[]; curves: number[] } {
  const found = { landmarks: new Set<number>(), curves: new Set<number>() };
  for (const item of text.split(',').map((each) => each.trim())) {
    // Messages count landmarks by their place, so a number is never taken for a name.
    const [landmark, curve] = [landmarks, curves].map((list) =>
      /^[\d\s-]*$/.test(item) ? [] : itemsNamed([...list.keys()], item, (i) => list[i].name),
    );
    for (const index of landmark) found.landmarks.add(index);
    if (landmark.length > 0) continue;
    for (const index of curve) found.curves.add(index);
    if (curve.length > 0) continue;
    for (const name of parsePointList(item)) {
      const kind = name.startsWith('C') ? 'curve' : 'landmark';
      const [number, count] = [
        Number(name.replace('C', '')),
        { landmark: landmarks, curve: curves }[kind].length,
      ];
      if (number < 1 || number > count)
        throw new InputError(
          `There is no ${kind} ${number}. The study has ${counted(count, kind)}.`,
        );
      found[`${kind}s`].add(number - 1);
    }
  }
  return { landmarks: [...found.landmarks], curves: [...found.curves] };
}

/** Reads `mean`, a specimen's id, or `classifier=value`. An id may itself hold an equals sign. */
export function shapeChoiceOf({ specimens, classifiers }: Study, text: string): ShapeChoice {
  if (text === 'mean') return { kind: 'mean' };
  const named = specimens.filter(({ id }) => composed(id) === composed(text));
  if (named.length === 1) return { kind: 'specimen', key: named[0].key };
  if (named.length > 1) {
    throw new InputError(
      `${counted(named.length, 'specimen')} have the id “${text}”. Give each its own.`,
    );
  }
  const classifier = classifiers.find((name) => text.startsWith(`${composed(name)}=`));
  if (classifier !== undefined) {
    const typed = text.slice(composed(classifier).length + 1);
    const level = classifierLevels(specimens, classifier).find((each) => composed(each) === typed);
    return { kind: 'group', classifier, value: level ?? typed };
  }
  if (text.includes('=')) {
    const known = listed(classifiers, 12) || 'none; add them with --classifiers';
    throw new InputError(`There is no classifier “${text.split('=')[0]}”. The study has ${known}.`);
  }
  const ids = listed(specimens.map(({ id }) => id));
  throw new InputError(
    `There is no specimen “${text}”. Give mean, classifier=value, or an id: ${ids}.`,
  );
}

export function onlyLandmarks(scheme: Scheme, text: string): number[] {
  const { landmarks, curves } = pointsNamed(scheme, text);
  if (curves.length === 0) return landmarks;
  throw new InputError(`“${text}” names a curve, and only landmarks can be given here.`);
}

/** Runs a step, and says in its refusal which flag was at fault. */
export function underFlag<T>(flag: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}
