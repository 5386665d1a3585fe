import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratchStore } from '../../db/testing/scratch.ts';
import { BRAID_MS, FALSE_GOAL, FINITE_BASIS, SOLVABLE } from '../service/testing/inputs.ts';
import { Workspace } from './testing/command.ts';

const FILES = {
  'solvable.cof': SOLVABLE,
  'false.cof': FALSE_GOAL,
  'finite.cof': FINITE_BASIS,
  'typo.cof': 'operators a\nprove a = b\n',
  'braid.ms': BRAID_MS,
  'small.ms': 'x,y\n0\ny*x-2*x*y,\nx*x-3*x*y\n',
};

describe('run', () => {
  it('shows a reader the verdict, the witness, where it holds and the proof', async () => {
    const { code, stdout } = await new Workspace(FILES).run('run solvable.cof --proof');
    expect(code).toBe(0);
    expect(stdout).toMatch(/^solvable.cof:7: prove exists X.*\n {2}proved .*\n {4}X = G C\n/);
    expect(stdout).toContain('It holds in every ring');
    expect(stdout).toContain('It does not need\n    line 6: A G A = A');
    expect(stdout).toContain('by (1)');
  });

  it('keeps the witnesses of two directions apart, and says what their new names mean', async () => {
    const source = 'operators a, b\nprove exists X with a X = b iff range(b) <= range(a)';
    const { stdout } = await new Workspace().run('run - --no-db', source);
    expect(stdout).toMatch(/left to right.\n +Let X be as in exists X .*\n +Y = X\n/);
    expect(stdout).toMatch(/right to left.\n +Let Y be .* range\(b\) <= range\(a\).\n +X = Y\n/);
  });

  it('shows a counterexample as matrices, and evaluates a stored one again', async () => {
    const workspace = new Workspace(FILES);
    const { code, stdout } = await workspace.run('run false.cof');
    expect(stdout).toMatch(/refuted .*\n.* break a b = b a\n.*\n {4}a = \[ .* \]\n {8}\[ .* \]\n/);
    expect(code).toBe(1);
    const [stored] = (await workspace.json('run false.cof')).results;
    expect(stored).toMatchObject({ status: 'refuted', resumed: true });
    const { matrices } = stored.counterexample;
    matrices.b = matrices.a;
    scratchStore(workspace.database).jobs.setResult(stored.job, stored);
    const [fresh] = (await workspace.json('run false.cof')).results;
    expect(fresh.counterexample.matrices.b).not.toEqual(fresh.counterexample.matrices.a);
  });

  it('takes flags before the command and between the files', async () => {
    const line = '--json --timeout 50 run finite.cof --db=other.db solvable.cof';
    const workspace = new Workspace(FILES);
    const { code, stdout } = await workspace.run(line);
    expect(stdout.match(/^\{"format":"cofactor-result/gm)).toHaveLength(2);
    expect(existsSync(workspace.path('other.db'))).toBe(true);
    expect(code).toBe(0);
  });

  it('prints one object a file, and exits with the worst outcome', async () => {
    const workspace = new Workspace(FILES);
    const { code, stdout } = await workspace.run('run --json finite.cof false.cof');
    const [finite, negative] = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(finite).toMatchObject({
      format: 'cofactor-result/1',
      results: [
        { line: 3, kind: 'compute', status: 'complete', resumed: false },
        { line: 4, dimension: 6, resumed: false },
      ],
    });
    expect(finite.results[0].elements).toHaveLength(finite.results[0].count);
    expect(negative.results).toMatchObject([{ status: 'refuted' }]);
    expect(code).toBe(1);
  });

  it('locates an error, still runs the other files, and saves nothing with --no-db', async () => {
    const workspace = new Workspace(FILES);
    const { code, stdout, stderr } = await workspace.run(
      'run typo.cof none.cof - --no-db',
      SOLVABLE,
    );
    expect(stderr).toMatch(/^typo.cof:2:11: .*\n.*prove a = b\n.*\^/);
    expect(stderr).toContain('none.cof cannot be read: there is no such file');
    expect(stdout).toContain('proved');
    expect([code, existsSync(workspace.database)]).toEqual([2, false]);
  });

  it('reuses work after a new comment, and never after a changed assumption', async () => {
    const workspace = new Workspace({
      ...FILES,
      'moved.cof': `# A comment\n${FINITE_BASIS}`,
      'changed.cof': FINITE_BASIS.replace('b b b', 'b b'),
    });
    await workspace.run('run finite.cof');
    const moved = await workspace.json('run moved.cof --line 5');
    expect(moved.results).toMatchObject([{ line: 5, dimension: 6, resumed: true }]);
    const changed = await workspace.json('run changed.cof --line 4');
    expect(changed.results).toMatchObject([{ dimension: 4, resumed: false }]);
  });

  it('refuses a database that is none, and leaves it as it was', async () => {
    const workspace = new Workspace(FILES);
    const { code, stderr } = await workspace.run('run solvable.cof --db braid.ms');
    expect(stderr).toMatch(/^cofactor: .*braid.ms is not a Cofactor database/);
    expect([code, readFileSync(workspace.path('braid.ms'), 'utf8')]).toEqual([2, BRAID_MS]);
  });
});

describe('basis', () => {
  it('prints the reduced basis in the characteristic that is asked for', async () => {
    const workspace = new Workspace(FILES);
    const rational = await workspace.run('basis small.ms --max-degree 2');
    expect(rational).toMatchObject({ code: 0, stdout: 'x*y-1/3*x*x\ny*x-2/3*x*x\n', stderr: '' });
    const modular = await workspace.run('basis small.ms --max-degree 2 --characteristic 2');
    expect(modular.stdout).toBe('x*y+x*x\ny*x\n');
  });

  it('says that a basis from primes is only probable, and verifies it on request', async () => {
    const workspace = new Workspace(FILES);
    const { stdout, stderr } = await workspace.run('basis braid.ms --max-degree 9');
    expect(stderr).toContain('highly probable');
    expect(await workspace.json('basis braid.ms --max-degree 9 --verify')).toMatchObject({
      status: 'truncated',
      certainty: 'exact',
      basis: stdout.trimEnd().split('\n'),
    });
  });

  it('ends quietly when its reader leaves', async () => {
    const { child, ended } = new Workspace(FILES).start(
      'basis braid.ms --max-degree 11 --characteristic 7',
    );
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('export, check and import', () => {
  it('export proves first, and check accepts the certificate but no changed worksheet', async () => {
    const workspace = new Workspace(FILES);
    const { stdout: certificate } = await workspace.run('export solvable.cof --to certificate');
    const accepted = await workspace.run('check -', certificate);
    expect(accepted.stdout).toMatch(/^accepted: line 7: prove exists X/);
    const rejected = await workspace.run('check -', certificate.replace('A G C = C', 'A G C = 0'));
    expect(rejected.stdout).toMatch(/^rejected: /);
    const unreadable = await workspace.run('check -', certificate.slice(0, 50));
    expect([accepted.code, rejected.code, unreadable.code]).toEqual([0, 1, 2]);
  });

  it('import reads the quiver that export writes', async () => {
    const workspace = new Workspace(FILES);
    const { stdout: diagram } = await workspace.run('export solvable.cof --to tikz-cd');
    expect((await workspace.run('import -', diagram)).stdout).toContain('C : W -> V');
    expect(existsSync(workspace.database)).toBe(false);
  });
});

it.each([
  ['', /Usage/],
  ['rnu solvable.cof', /Did you mean run/],
  ['run solvable.cof --timeout soon', /number of seconds/],
  ['basis small.ms --characteristic 4', /prime/],
  ['export solvable.cof --to pdf', /Choose from latex/],
  ['resume 7', /There is no saved work/],
])('“cofactor %s” is bad usage', async (line, message) => {
  const { code, stdout, stderr } = await new Workspace(FILES).run(line);
  expect(stderr).toMatch(message);
  expect([code, stdout]).toEqual([2, '']);
});
