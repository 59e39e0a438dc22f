// V8's defaults suit a web server. These settings change when it compiles and collects, and never a result.
import { setFlagsFromString } from 'node:v8';

/** Those of Node 24 to 26, which were measured. Another V8 may not know a flag, and would say so on stderr. */
const MEASURED_V8 = /^1[34]\./;

function setFlag(flag: string): void {
  if (MEASURED_V8.test(process.versions.v8)) setFlagsFromString(flag);
}

/** A command ends before most of what the slowest compiler makes could pay for itself. */
export function tuneForOneRun(): void {
  setFlag('--invocation-count-for-turbofan=30000');
}

/** V8 would let the heap grow to several times the index before it collects what edits have left behind. */
export function tuneForEditing(): void {
  setFlag('--heap-growing-percent=25');
}
