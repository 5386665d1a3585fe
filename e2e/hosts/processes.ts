import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';

type Process = Readonly<{ pid: number; parent: number; command: string }>;

const WINDOWS_LISTING =
  'Get-CimInstance Win32_Process | ' +
  'ForEach-Object { "$($_.ProcessId) $($_.ParentProcessId) R $($_.CommandLine)" }';

/** All processes but those that have ended and only wait to be reaped. */
function liveProcesses(): Process[] {
  const listing =
    process.platform === 'win32'
      ? execFileSync('powershell', ['-NoProfile', '-Command', WINDOWS_LISTING])
      : execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { maxBuffer: 2 ** 26 });
  return [...String(listing).matchAll(/^ *(\d+) +(\d+) +[^Z ]\S* (.*)$/gm)].map((row) => ({
    pid: Number(row[1]),
    parent: Number(row[2]),
    command: row[3],
  }));
}

/** A process and its descendants, parents first. */
export function processTree(root: number): Process[] {
  const all = liveProcesses();
  const tree = all.filter(({ pid }) => pid === root);
  for (const member of tree) tree.push(...all.filter(({ parent }) => parent === member.pid));
  return tree;
}

/** Sends SIGKILL to a process and its descendants, and waits until they are gone. */
export async function killTree(root: number): Promise<void> {
  const pids = processTree(root).map(({ pid }) => pid);
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
  await expect.poll(() => liveProcesses().filter(({ pid }) => pids.includes(pid))).toEqual([]);
}
