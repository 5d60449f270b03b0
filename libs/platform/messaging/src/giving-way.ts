import { type StageName, stages, type Step } from '@seisan/platform/contracts';
import { reportIn, type StageView } from './stage-view';

/** The other stage may have been stopped by an alarm, which must not stop this one. */
export const PATIENCE_MILLISECONDS = 10_000;

/** Holds back one stage's start on a step until a more urgent stage has finished it, but only for so long. */
export class GivingWay {
  private began = { step: 0, at: 0 };

  constructor(private readonly stage: StageName) {}

  holds(step: Step, view: StageView, now = Date.now()): boolean {
    const { givesWay } = stages[this.stage];
    if (givesWay === undefined || !step.events.includes(givesWay.at)) return false;
    if (view.progress !== null || reportIn(view, givesWay.to, step.sequence) !== undefined) return false;
    if (this.began.step !== step.sequence) this.began = { step: step.sequence, at: now };
    return now - this.began.at < PATIENCE_MILLISECONDS;
  }
}
