import { type StageName, stages, type Step, type StepReport, topics } from '@seisan/platform/contracts';
import { RuleStopped } from '@seisan/rules/workings';
import { clearAlarm, raiseAlarm, type Trouble } from './alarms';
import { commit, type Commit } from './commit';
import { describeFailure, FailureCount } from './failures';
import { GivingWay } from './giving-way';
import { InboundWindow } from './inbound-window';
import { writeMarkers } from './markers';
import { SCHEDULE_PATTERN, stepPattern } from './patterns';
import type { Handlers, Runtime } from './runtime';
import { inboundOf } from './service-plan';
import { claimStage, type Cursor, saveAlarmed, saveFinished, saveProgress } from './stage-cursor';
import { reportIn, type StageView, viewStage } from './stage-view';
import { InputPending, type Lack, missingEarlierInput, missingInput, reportOf, TotalsMismatch } from './step-input';
import { type StepCall, type Unfinished, UnitOfWork } from './unit-of-work';

export interface StageStatus {
  readonly stage: StageName;
  readonly finishedStep: number;
  /** What the next step lacks, once it has been started. */
  readonly waitingFor: string | null;
  readonly alarm: Trouble | null;
}

/** Takes one stage through the timetable's steps, in order. Every replica has a runner for each of its service's stages. */
export class StageRunner {
  private finishedStep = 0;
  private waiting: { readonly on: Lack; readonly since: number } | null = null;
  private alarm: Trouble | null = null;
  private readonly failures: FailureCount;
  private readonly givingWay: GivingWay;

  constructor(
    private readonly runtime: Runtime,
    private readonly stage: StageName,
    private readonly handlers: Handlers,
  ) {
    this.failures = new FailureCount(runtime.database);
    this.givingWay = new GivingWay(stage);
  }

  status(): StageStatus {
    const { stage, finishedStep, alarm } = this;
    return { stage, finishedStep, waitingFor: this.waiting?.on.description ?? null, alarm };
  }

  measure(): void {
    const {
      stage,
      waiting,
      runtime: { metrics },
    } = this;
    metrics.finishedStep.set({ stage }, this.finishedStep);
    metrics.stopped.set({ stage }, this.alarm === null ? 0 : 1);
    if (waiting === null) return;
    const { lacks, source } = waiting.on;
    metrics.waitingSeconds.set({ stage, lacks, source }, (Date.now() - waiting.since) / 1000);
  }

  /** Does one transaction's worth of work; returns whether there was any. */
  async advance(): Promise<boolean> {
    try {
      const worked = await this.attempt(await viewStage(this.runtime.database.autocommit, this.stage));
      this.failures.reset();
      return worked;
    } catch (error) {
      if (error instanceof InputPending) return await this.wait(error.lack);
      if (error instanceof RuleStopped || error instanceof TotalsMismatch) {
        await this.raise('stopped', { code: error.code, message: error.message });
        return false;
      }
      const kind = await this.failures.add(error);
      if (kind === 'race') return true;
      if (kind === 'lasting') await this.raise('stopped', { code: 'step-failed', message: describeFailure(error) });
      throw error;
    }
  }

  private async attempt(view: StageView): Promise<boolean> {
    const { stage, handlers } = this;
    const { finished } = view;
    if (finished.sequence !== this.finishedStep) {
      this.finishedStep = finished.sequence;
      this.waiting = null;
      this.alarm = null;
    }
    if (view.rerunning !== null) return this.wait(reportOf(view.rerunning, finished.sequence));
    const parked = inboundOf(stage).find(({ name }) => view.parked.includes(name));
    if (parked !== undefined)
      return this.claimed(view, (work) => new InboundWindow(work, parked, stage, finished).unpark(handlers));

    const { follows } = stages[stage];
    const started = follows === null ? null : reportIn(view, follows, finished.sequence + 1)?.step;
    if (started === undefined) return false;
    const missing = missingInput(view, stage);
    if (missing !== null) return this.wait(missing);
    if (started !== null && this.givingWay.holds(started, view)) return false;
    return this.claimed(view, async (work, cursor) => {
      const step = started ?? ((await handlers.call(SCHEDULE_PATTERN, finished, work.transaction)) as Step | null);
      if (step !== null) await this.run(work, this.callFor(step, view), view, cursor);
      this.waiting = null;
      return step !== null;
    });
  }

  private callFor(step: Step, view: StageView): StepCall {
    const requireEarlierInput = (): void => {
      const missing = missingEarlierInput(view, this.stage);
      if (missing !== null) throw new InputPending(missing);
    };
    return { step, progress: view.progress, requireEarlierInput };
  }

  /** If another replica has moved the stage on since the view was taken, there is a new view to take. */
  private claimed(view: StageView, act: (work: Commit, cursor: Cursor) => Promise<boolean>): Promise<boolean> {
    return commit(this.runtime, async (work) => {
      const cursor = await claimStage(work.transaction, this.stage);
      if (cursor.finished.sequence !== view.finished.sequence || cursor.progress !== view.progress) return true;
      return act(work, cursor);
    });
  }

  private async wait(on: Lack): Promise<false> {
    // Any change is progress, so the wait starts again.
    if (this.waiting?.on.description !== on.description) this.waiting = { on, since: Date.now() };
    if (Date.now() - this.waiting.since >= this.runtime.overdueMilliseconds) {
      await this.raise('warning', {
        code: 'input-overdue',
        message: `step ${this.finishedStep + 1} is still waiting for ${on.description}`,
      });
    }
    return false;
  }

  private async run(work: Commit, call: StepCall, view: StageView, { alarmed }: Cursor): Promise<void> {
    const { stage, handlers, runtime } = this;
    const { step } = call;
    const timer = runtime.metrics.stepSeconds.startTimer({ stage });
    const attributes = { 'seisan.step': step.sequence, 'seisan.date': step.date, 'seisan.events': step.events.join() };
    work.trace.begin(`step ${stage}`, attributes, view.trace === null ? [] : [view.trace]);
    if (stages[stage].follows === null) await writeMarkers(work, step);
    const unit = new UnitOfWork(work, stage, step, step.sequence);
    const pattern = stepPattern(stage);
    const outcome = handlers.has(pattern) ? await handlers.call(pattern, call, unit) : undefined;
    timer();
    if (alarmed) await clearAlarm(work, this.subject);
    if (outcome !== undefined) return saveProgress(work.transaction, stage, (outcome as Unfinished).progress);

    const totals = work.tally.close(
      view.totals.filter((total) => total.step === step.sequence && total.counter === stage),
    );
    const referenceVersions = [...unit.referenceVersions];
    const report: StepReport = { id: `${step.sequence}/${stage}`, stage, step, totals, referenceVersions };
    await saveFinished(work.transaction, report);
    work.outbox.add(topics.steps, report);
    runtime.log.info({ stage, step: step.sequence, events: step.events, date: step.date }, 'step finished');
  }

  /** A failed attempt lets go of the stage, so another replica may have finished the step since. */
  private raise(severity: 'stopped' | 'warning', trouble: Trouble): Promise<void> {
    return commit(this.runtime, async (work) => {
      if ((await claimStage(work.transaction, this.stage)).finished.sequence !== this.finishedStep) return;
      this.alarm = trouble;
      await saveAlarmed(work.transaction, this.stage);
      await raiseAlarm(work, this.subject, severity, trouble);
    });
  }

  private get subject(): string {
    return `step ${this.finishedStep + 1} of ${this.stage}`;
  }
}
