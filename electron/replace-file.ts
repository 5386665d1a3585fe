import { access, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';

/** Writes beside the file and renames, so that a crash or a full disk leaves the old text whole. */
export async function replaceFile(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  // A rename would get past a file's write protection.
  if (old) await access(target, constants.W_OK);
  const draft = `${target}.${crypto.randomUUID()}.draft`;
  try {
    await writeFile(draft, text, { mode: old?.mode, flush: true });
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}
