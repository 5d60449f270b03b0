import { describeFailure, pauseAfter } from './failures';
import type { Runtime } from './runtime';

/**
 * Work is normally started by `wake`. The sweep finds what no wake announces: work left by a replica that died, and
 * steps that fall due on the wall clock. It affects only when work is done, never its result.
 */
const SWEEP_MILLISECONDS = 2000;
/** After a sweep that found nothing. Sweeps are much of what an idle service costs. */
const QUIET_SWEEP_MILLISECONDS = 4000;

function setTimer(fire: () => void, milliseconds: number): () => void {
  const timer = setTimeout(fire, milliseconds);
  return () => {
    clearTimeout(timer);
  };
}

/** Repeats a piece of work for as long as it finds something to do, and again whenever it is woken. */
export class BackgroundLoop {
  /** Why the last attempt failed, or null if it did not. */
  failure: string | null = null;
  private woken = false;
  private stopping = false;
  private interrupt: (() => void) | undefined;
  private running: Promise<void> | undefined;

  constructor(
    private readonly runtime: Runtime,
    readonly name: string,
    private readonly work: () => Promise<boolean>,
    /** Its work falls due with no wake, so it never sweeps less often. */
    private readonly watchesClock = false,
  ) {}

  start(): void {
    this.running = this.loop();
  }

  wake(): void {
    this.woken = true;
    if (this.failure === null) this.interrupt?.();
  }

  /** Waits for the attempt in hand. */
  async stop(): Promise<void> {
    this.stopping = true;
    this.interrupt?.();
    await this.running;
  }

  private async loop(): Promise<void> {
    for (let failures = 0, more = true; !this.stopping;) {
      try {
        const isQuiet = !more && !this.woken && !this.watchesClock;
        this.woken = false;
        more = await this.work();
        this.failure = null;
        failures = 0;
        if (!more) await this.rest(isQuiet ? QUIET_SWEEP_MILLISECONDS : SWEEP_MILLISECONDS);
      } catch (error) {
        this.failure = describeFailure(error);
        this.runtime.log.error({ err: error, work: this.name }, 'failed; will try again');
        this.runtime.metrics.failures.inc({ work: this.name });
        await this.rest(pauseAfter(failures++));
      }
    }
  }

  private async rest(milliseconds: number): Promise<void> {
    if (this.stopping || (this.woken && this.failure === null)) return;
    await new Promise<void>((resolve) => {
      const cancel = (this.runtime.setTimer ?? setTimer)(resolve, milliseconds);
      this.interrupt = () => {
        cancel();
        resolve();
      };
    });
  }
}
