import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const PEAK_REPORTER = `
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak ' + process.resourceUsage().maxRSS));`;

/** Runs Node on these words. Its peak memory counts all its threads. */
export async function runMeasured(
  words: readonly string[],
  cwd?: string,
): Promise<{ output: string; peakBytes: number }> {
  const reporter = `data:text/javascript,${encodeURIComponent(PEAK_REPORTER)}`;
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--import', reporter, ...words], { cwd });
  return { output: stdout, peakBytes: 1024 * Number(/^peak (\d+)$/m.exec(stderr)?.[1]) };
}
