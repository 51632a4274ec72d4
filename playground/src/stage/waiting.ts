export function pause(milliseconds: number): Promise<void> {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}

/** Babylon's own waits poll ten times as slowly, and cannot be given up. */
export async function until(isMet: () => boolean): Promise<void> {
  if (isMet()) return;
  await pause(10);
  await until(isMet);
}
