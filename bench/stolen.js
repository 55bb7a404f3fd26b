// The host of a virtual machine may keep its cores from it, which stretches every time. Linux counts that as stolen.
import { existsSync, readFileSync } from 'node:fs';

const STATISTICS = '/proc/stat';
/** A measurement that lost a greater share of its CPU time than this is disturbed. */
const MOST_STOLEN = 0.05;
const MOST_TRIES = Number(process.env.TRIES ?? 3);

function ticks() {
  if (!existsSync(STATISTICS)) return { used: 0, stolen: 0 };
  const [user, nice, system, , , , , stolen] = readFileSync(STATISTICS, 'utf8').match(/\d+/g).map(Number);
  return { used: user + nice + system, stolen };
}

/** The stolen share of each measurement that was disturbed at every try. */
export const disturbances = [];

/** The result of the first try that was not disturbed, whatever it is, or else of the least disturbed. */
export async function undisturbed(measure) {
  let best = { share: Infinity };
  for (let i = 0; i < MOST_TRIES && best.share > MOST_STOLEN; i++) {
    const before = ticks();
    const result = await measure();
    const after = ticks();
    const stolen = after.stolen - before.stolen;
    const share = stolen / (stolen + after.used - before.used) || 0;
    if (share < best.share) best = { share, result };
  }
  if (best.share > MOST_STOLEN) disturbances.push(best.share);
  return best.result;
}
