import { existsSync, readFileSync } from 'node:fs';

const STATISTICS = '/proc/stat';

function ticks() {
  if (!existsSync(STATISTICS)) return { used: 0, stolen: 0 };
  const [user, nice, system, , , , , stolen] = readFileSync(STATISTICS, 'utf8').match(/\d+/g).map(Number);
  return { used: user + nice + system, stolen };
}

/** Returns a way to ask what share of the CPU time wanted since now a virtual machine did not get. Linux only. */
export function stolenShare() {
  const before = ticks();
  return () => {
    const now = ticks();
    const stolen = now.stolen - before.stolen;
    return stolen / (stolen + now.used - before.used) || 0;
  };
}
