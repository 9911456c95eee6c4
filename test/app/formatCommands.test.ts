import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

import { describe, expect, it } from 'vitest';

import { folderOf } from '../support/folderOf';
import { CLI } from './support/launch';

const FILES = {
  'a.tps':
    'LM=3\n0 0\n4 0\n-1 -1\nCURVES=1\nPOINTS=1\n2 2\nIMAGE=C:\\old\\a.jpg\nID=007\nSCALE=0.5',
  'a.jpg': '',
  'b.txt': 'b\t0\t0\t5\t1\t2\t3.5',
  'meta.csv': 'id,sex\n007,f\nb,m',
};

function commandsIn(at) {
  const run = (...args) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd: at(), encoding: 'utf8' });
  return { run, json: (...args) => JSON.parse(run(...args, '--json').stdout) };
}

describe('inspect', () => {
  it('prints a file as it is, and where its photograph was found', () => {
    const at = folderOf(FILES);
    const { run, json } = commandsIn(at);
    expect(json('inspect', 'a.tps')).toMatchObject({
      dimensions: 2,
      specimens: [
        {
          id: '007',
          image: 'C:\\old\\a.jpg',
          imagePath: at('a.jpg'),
          scale: 0.5,
          landmarks: [[0, 0], [4, 0], null],
          curves: [[[2, 2]]],
        },
      ],
      warnings: [],
    });
    expect(run('inspect', 'a.tps').stdout).toMatch(/Missing points +1\n/);
  });

  it('names the flag that settles an ambiguity', () => {
    const { run, json } = commandsIn(folderOf(FILES));
    expect(run('inspect', 'b.txt')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--dimensions'),
    });
    expect(json('inspect', 'b.txt', '--dimensions', '3').specimens[0].landmarks).toEqual([
      [0, 0, 5],
      [1, 2, 3.5],
    ]);
    expect(run('inspect', 'b.txt', '--dimensions', '4').status).toBe(2);
  });
});

describe('convert', () => {
  it('joins files and classifiers, and says what the format cannot hold', () => {
    const at = folderOf(FILES);
    const { run } = commandsIn(at);
    const { stderr } = run(
      'convert',
      'a.tps',
      'b.txt',
      'out.csv',
      '--dimensions',
      '2',
      '--classifiers',
      'meta.csv',
    );
    expect(stderr).toMatch(/no scale[^]*cannot hold the curves/);
    expect(readFileSync(at('out.csv'), 'utf8')).toBe(
      "id,sex,image,scale,x1,y1,x2,y2,x3,y3\n'007,f,a.jpg,0.5,0,0,4,0,NA,NA\nb,m,,,0,0,5,1,2,3.5\n",
    );
  });

  it('makes a project, and reads one', () => {
    const { run, json } = commandsIn(folderOf(FILES));
    run('convert', 'a.tps', 'study.mplate');
    run('convert', 'study.mplate', 'a.tps', 'both.tps');
    expect(json('inspect', 'both.tps').specimens.map(({ id }) => id)).toEqual(['007', '007_2']);
  });

  it('writes neither over its input nor in a format that it had to guess', () => {
    const at = folderOf(FILES);
    const { run } = commandsIn(at);
    expect(run('convert', 'a.tps', './a.tps').status).toBe(2);
    expect(run('convert', 'a.tps', 'meta.csv', '--classifiers', 'meta.csv').status).toBe(2);
    expect(run('convert', 'a.tps', 'out.txt')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--to'),
    });
    expect([readFileSync(at('a.tps'), 'utf8'), existsSync(at('out.txt'))]).toEqual([
      FILES['a.tps'],
      false,
    ]);
  });
});
