import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { topics } from '@seisan/platform/contracts';
import { OnStep, type StepCall, type UnitOfWork } from '@seisan/platform/messaging';
import { ReferenceReplica } from '@seisan/platform/reference-replica';
import { type CaseCommand, caseCommand, type Line, LINES } from '@seisan/rules/defaults';
import { includesEvent } from '@seisan/rules/timetable';
import { Announcer } from './announcer';
import { CasesStore } from './cases.store';
import type { Shared } from './docket';
import { FactsStore } from './facts.store';
import { faultsInInput } from './input-check';
import { LineCases, type LineParts } from './line-cases';
import { CdsDesk } from './lines/cds-desk';
import { JgbBooks } from './lines/jgb-books';
import { JgbDesk } from './lines/jgb-desk';
import { SwapBooks } from './lines/swap-books';
import { SwapDesk } from './lines/swap-desk';
import { type Request, RequestsStore } from './requests.store';
import { Sitting } from './sitting';

/** About a day. The latest steps' facts may still be on their way, and what is removed should not depend on that. */
const UNPRUNED_STEPS = 12;

@Controller()
export class CasesHandler {
  constructor(
    private readonly replica: ReferenceReplica,
    private readonly cases: CasesStore,
    private readonly requests: RequestsStore,
    private readonly facts: FactsStore,
  ) {}

  @OnStep('defaults')
  async manage(@Payload() { step, requireEarlierInput }: StepCall, @Ctx() work: UnitOfWork): Promise<void> {
    const { transaction } = work;
    const endsDay = includesEvent(step, 'applications-close');
    if (endsDay) await this.facts.prune(transaction, step.sequence - UNPRUNED_STEPS);
    if (!(await this.cases.haveWork(transaction, step, endsDay))) return;
    requireEarlierInput();

    const { version, reference } = await this.replica.asOf(transaction, step.sequence - 1);
    work.referenceVersions.add(version);
    const sitting = new Sitting(work, reference, this.facts);
    const requests = await this.requests.takeDue(transaction, step);
    await this.takeInputs(sitting, requests);
    for (const line of LINES) {
      const { dockets, shared } = await this.cases.load(transaction, line);
      await this.manageLine(
        sitting,
        { line, dockets, shared, ...(await open(line, sitting, shared)) },
        requests,
        endsDay,
      );
    }
    await sitting.trades.save();
    const order = sitting.order.contents;
    if (order !== null) work.emit(topics.defaultOrders, { id: sitting.nextId(), ...order });
  }

  /** Like reference data, a window's inputs all hold from the marker that closes it. */
  private async takeInputs(sitting: Sitting, requests: readonly Request[]): Promise<void> {
    for (const request of requests.filter((one) => one.kind === 'input')) {
      const { profiles, cdsAccounts } = request.message;
      const faults = faultsInInput(request.message, sitting.reference);
      const refusal = { status: 'rejected', state: null, code: 'bad-field', reason: faults.join('. ') } as const;
      new Announcer(sitting).answer(
        request,
        faults.length > 0 ? refusal : { ...refusal, status: 'accepted', code: null, reason: null },
      );
      if (faults.length > 0) continue;
      await sitting.note(
        'profile',
        profiles.map((value) => ({ owner: value.participant, key: '', value })),
      );
      await sitting.note(
        'cds-account',
        cdsAccounts.map((value) => ({ owner: value.participant, key: value.client ?? '', value })),
      );
      sitting.order.profiles.push(...profiles);
    }
  }

  private async manageLine(
    sitting: Sitting,
    parts: LineParts,
    requests: readonly Request[],
    endsDay: boolean,
  ): Promise<void> {
    const { work } = sitting;
    const announcer = new Announcer(sitting);
    const cases = new LineCases(parts, sitting, announcer);
    await cases.catchUp();
    const waiting: Request[] = [];
    for (const request of requests) {
      if (request.kind === 'input' || request.message.line !== parts.line) continue;
      const { defaulter } = request.message;
      if (cases.awaitsPositions(defaulter)) waiting.push(request);
      else announcer.answer(request, await cases.carryOut(defaulter, commandOf(request)));
    }
    await cases.runClock(work.step.at);
    if (endsDay) cases.closeDay();

    for (const docket of cases.changed) announcer.case(docket.case);
    if (parts.dockets.some(({ declaredIn }) => declaredIn === work.step.sequence)) work.askForMarker();
    await this.requests.putBack(work.transaction, waiting);
    await this.cases.save(work.transaction, parts.line, parts.dockets, parts.shared);
  }
}

async function open(line: Line, sitting: Sitting, shared: Shared): Promise<Pick<LineParts, 'desk' | 'books'>> {
  if (line === 'cds') return { desk: await CdsDesk.open(sitting), books: null };
  if (line === 'jgb') return { desk: await JgbDesk.open(sitting), books: new JgbBooks(sitting) };
  const desk = await SwapDesk.open(sitting);
  return { desk, books: new SwapBooks(sitting, desk.accounts, shared) };
}

function commandOf({ kind, message, at }: Request<'command' | 'bid'>): CaseCommand {
  const { id, participant, account, client, lot, notional, price } = message;
  const common = { id, at, participant, account, client, lot, notional, price };
  if (kind === 'bid')
    return caseCommand({ ...common, action: kind, by: message.participant, replaces: message.replaces });
  const {
    action,
    operator: by,
    security,
    date,
    percent,
    amount,
    houseNotional,
    variation,
    until,
    option,
    note,
  } = message;
  const terms = { security, date, percent, amount, houseNotional, variation, until, option, note };
  return caseCommand({ ...common, ...terms, action, by });
}
