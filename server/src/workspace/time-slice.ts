import { setImmediate } from 'node:timers/promises';

/** How long work goes on before it lets a waiting request in, in milliseconds. */
const TIME_SLICE = 8;

export class TimeSlice {
  private deadline = performance.now() + TIME_SLICE;

  get isOver(): boolean {
    return performance.now() >= this.deadline;
  }

  async renew(): Promise<void> {
    await setImmediate();
    this.deadline = performance.now() + TIME_SLICE;
  }
}

/** `afterPause` may throw, to give up work that a request in the pause has made pointless. */
export async function runInSlices<T>(steps: Generator<void, T>, afterPause?: () => void): Promise<T> {
  const slice = new TimeSlice();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (!slice.isOver) continue;
    await slice.renew();
    afterPause?.();
  }
}
