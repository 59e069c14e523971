import type { Program } from '../engine/run-code.ts';
import type { Observer, Session } from '../engine/session.ts';
import type { Span } from '../run.ts';
import type { Contexts } from '../webr/contexts.ts';
import type { Sexp } from '../webr/exports.ts';
import { TYPE, type RObjects } from '../webr/objects.ts';
import { isJump } from '../webr/repl.ts';
import { ASSIGNING_FUNCTIONS, Assignments } from './assignments.ts';
import { CallStack, callsOf, type Call } from './call-stack.ts';
import { ErrorSteps } from './error-steps.ts';
import { Picture, type DelayedPromise } from './picture.ts';
import { SourceMap } from './source-map.ts';
import { StepLog, TraceFull, type Place } from './step-log.ts';
import type { Step } from './types.ts';

/** One call of R's `eval` that has not yet returned. */
interface Evaluation extends Place {
  outer: Evaluation | undefined;
  expression: Sexp;
  /** The function that the expression calls, if it is the learner's code. */
  head: string;
  /** Whether the expression is the learner's. Otherwise `span` is that of the code that led here. */
  isLearners: boolean;
  /** The cell of the operand that it evaluated last. */
  cursor?: Sexp;
  /** The call whose body, or whose `on.exit()` code, this is. */
  completes?: Call;
  forces?: DelayedPromise;
}

const ARROWS = ['<-', '=', '<<-'];
/** The first operand of each that is a statement rather than a condition or a sequence. */
const FIRST_STATEMENT: Record<string, number> = {
  '{': 0,
  if: 1,
  for: 2,
  while: 0,
  repeat: 0,
  switch: 1,
};
const CHECK_STACK_EVERY = 16;

/** Follows every evaluation that R makes, and logs those that are steps of the learner's code. */
export class Tracer implements Observer {
  private readonly session: Session;
  private readonly objects: RObjects;
  private readonly contexts: Contexts;
  private readonly spans: Span[];
  private readonly sourceMap: SourceMap;
  private readonly picture: Picture;
  private readonly stack: CallStack;
  private readonly log: StepLog;
  private readonly assignments: Assignments;
  private readonly errors: ErrorSteps;
  private top?: Evaluation;
  private depth = 0;
  private topLevelSpan?: Span;
  /** The evaluation that the jump now under way set out from. */
  private jumpOrigin?: Evaluation;
  /** Calls whose body has ended but whose `on.exit()` code has not, with their values. */
  private readonly exiting = new Map<number, { call: Call; value?: Sexp; span?: Span }>();

  constructor(program: Program, steps: Step[]) {
    const { session } = program;
    this.session = session;
    this.objects = session.objects;
    this.contexts = session.r.contexts;
    this.spans = program.spans;
    this.sourceMap = new SourceMap(program);
    this.picture = new Picture(this.objects, this.sourceMap);
    this.stack = new CallStack(this.objects, this.contexts, this.picture, this.sourceMap);
    this.log = new StepLog(session, this.picture, this.sourceMap, steps);
    this.assignments = new Assignments(this.objects, this.picture);
    this.errors = new ErrorSteps(session, this.log);
  }

  beforeExpression(index: number): void {
    this.topLevelSpan = this.spans[index];
    this.exiting.clear();
    this.errors.forget();
    this.log.add({ event: 'statement' }, this.topLevel);
  }

  end(): void {
    this.log.add({ event: 'end' }, { ...this.topLevel, span: undefined });
  }

  errorPrinted(): void {
    const place = this.top ?? this.topLevel;
    this.errors.uncaught({ ...place, call: this.stack.read(place.call) });
  }

  evaluate(expression: Sexp, environment: Sexp): Sexp {
    const { guard, r } = this.session;
    if (++this.depth % CHECK_STACK_EVERY === 0 && guard.isExhausted) throw new TraceFull();
    const outer = this.top;
    const evaluation = this.enter(expression, environment, outer);
    this.top = evaluation ?? outer;
    try {
      const value = r.machine.evaluateUnhooked(expression, environment);
      if (evaluation) this.leave(evaluation, value);
      return value;
    } catch (thrown) {
      if (evaluation && isJump(thrown)) this.unwind(evaluation);
      throw thrown;
    } finally {
      this.top = outer;
      this.depth--;
    }
  }

  private get topLevel(): Place {
    return { span: this.topLevelSpan, environment: this.objects.global, call: undefined };
  }

  /** Gives nothing for an evaluation inside base R that has no bearing on the learner's code. */
  private enter(expression: Sexp, environment: Sexp, outer?: Evaluation): Evaluation | undefined {
    const { objects, contexts, sourceMap } = this;
    this.jumpOrigin = undefined;
    const context = contexts.innermost;
    const isDirect =
      contexts.isCall(context) &&
      context !== outer?.call?.context &&
      contexts.field(context, 'cloenv') === environment;
    const callee = isDirect ? contexts.field(context, 'callfun') : objects.nil;
    const isBody = this.stack.isLearners(callee) && objects.body(callee) === expression;
    const exiting = isDirect && !isBody ? this.exiting.get(context) : undefined;
    const isExit = exiting?.call.environment === environment;
    const forces = this.picture.delayed.find((one) => this.isForcing(one, expression, environment));
    const cell =
      !isDirect && !forces && outer ? this.operandCell(outer, expression, environment) : undefined;
    const ownSpan = cell ? sourceMap.ofCell(cell) : sourceMap.ofCall(expression);
    const isInLearnersCode =
      objects.type(expression) !== TYPE.bytecode &&
      this.picture.identities.isLearnersFrame(environment);
    const isEvaluated =
      isDirect &&
      objects.type(callee) !== TYPE.closure &&
      (ownSpan !== undefined ||
        isInLearnersCode ||
        this.stack.isLearnersEval(context, outer?.call)) &&
      // local() first evaluates a call of its own, which evaluates the learner's code.
      (ownSpan !== undefined || objects.head(expression) !== 'eval');
    const isLearners =
      ownSpan !== undefined ||
      cell !== undefined ||
      isBody ||
      isExit ||
      isEvaluated ||
      isInLearnersCode;
    if (!isLearners && !forces) return undefined;

    const evaluation: Evaluation = {
      outer,
      expression,
      environment,
      isLearners,
      forces,
      head: isLearners ? objects.head(expression) : '',
      span: ownSpan ?? outer?.span ?? this.topLevelSpan,
      call: isExit ? exiting!.call : this.stack.read(outer?.call),
    };
    if (isBody) this.enterBody(evaluation, callee);
    else if (isExit) {
      evaluation.completes = evaluation.call;
      this.statement(evaluation);
    } else if (isEvaluated) {
      evaluation.call!.isShown = true;
      this.statement(evaluation);
    } else if (forces) this.enterPromise(evaluation, forces);
    else if (cell && outer) this.enterOperand(evaluation, outer, cell);
    return evaluation;
  }

  private isForcing(delayed: DelayedPromise, expression: Sexp, environment: Sexp): boolean {
    const { objects } = this;
    const { promise, code, runsIn } = delayed;
    if (code !== expression || runsIn !== environment) return false;
    if (objects.type(promise) !== TYPE.promise || !objects.isRunning(promise)) return false;
    for (let at = this.top; at; at = at.outer) if (at.forces?.promise === promise) return false;
    return true;
  }

  /** The cell of the outer call that holds this expression, looking on from the last one used. */
  private operandCell(outer: Evaluation, expression: Sexp, environment: Sexp): Sexp | undefined {
    const { objects } = this;
    const isOwnTurn = outer.environment === environment && outer.isLearners;
    if (!isOwnTurn || objects.type(outer.expression) !== TYPE.call) return undefined;
    for (const from of [outer.cursor, outer.expression]) {
      if (!from) continue;
      for (const cell of objects.cells(objects.cdr(from))) {
        if (objects.car(cell) === expression) return (outer.cursor = cell);
      }
    }
    return undefined;
  }

  private enterBody(evaluation: Evaluation, closure: Sexp): void {
    const { objects, sourceMap } = this;
    const call = evaluation.call!;
    evaluation.completes = call;
    this.errors.beforeHandler(evaluation, evaluation.outer ?? this.topLevel);
    const site = sourceMap.ofCall(call.expression) ?? evaluation.outer?.span ?? this.topLevelSpan;
    this.log.add({ event: 'call', name: call.name }, { ...evaluation, span: site });
    const definition = sourceMap.definitionOf(closure);
    const bodyCell = definition && objects.cdr(objects.cdr(definition));
    if (bodyCell && objects.car(bodyCell) === evaluation.expression) {
      evaluation.span = sourceMap.ofCell(bodyCell) ?? evaluation.span;
    }
    this.statement(evaluation);
  }

  private enterPromise(evaluation: Evaluation, { name, home }: DelayedPromise): void {
    // A bare name or a constant takes no steps of its own: one step then tells the whole story.
    if (this.objects.type(evaluation.expression) !== TYPE.call || !this.isWorthAStep(home)) return;
    const promise = { name, env: this.picture.identities.of(home).id };
    this.log.add({ event: 'statement', promise }, evaluation);
  }

  private enterOperand(evaluation: Evaluation, outer: Evaluation, cell: Sexp): void {
    const { objects } = this;
    if (!Object.hasOwn(FIRST_STATEMENT, outer.head)) return;
    const position =
      outer.head === '{' ? 0 : [...objects.cells(objects.cdr(outer.expression))].indexOf(cell);
    if (position < FIRST_STATEMENT[outer.head]) return;
    if (outer.head === 'for') {
      const name = objects.name(objects.car(objects.cdr(outer.expression)));
      const detail = this.assignments.describe('for', name, name, evaluation.environment);
      const header =
        outer.span && evaluation.span && this.sourceMap.before(outer.span, evaluation.span);
      if (detail) this.log.add(detail, { ...evaluation, span: header ?? outer.span });
    }
    this.statement(evaluation);
  }

  /** Braces are no step themselves: each statement inside them is. */
  private statement(evaluation: Evaluation): void {
    if (evaluation.head !== '{') this.log.add({ event: 'statement' }, evaluation);
  }

  private isWorthAStep(home: Sexp): boolean {
    return this.picture.identities.of(home).kind !== 'base';
  }

  private leave(evaluation: Evaluation, value: Sexp): void {
    const { c } = this.objects;
    this.jumpOrigin = undefined;
    // Reading a compact vector can allocate, and nothing else holds the value yet.
    c.Rf_protect(value);
    const { head, expression, environment, forces, completes } = evaluation;
    if (ARROWS.includes(head)) {
      const found = this.assignments.afterArrow(expression, environment, value);
      if (found) this.log.add(found.detail, evaluation, [found.target]);
    } else if (ASSIGNING_FUNCTIONS.includes(head)) {
      const found = this.assignments.afterFunction([
        environment,
        ...callsOf(evaluation.call)
          .filter((call) => call.isShown)
          .map((call) => call.environment),
      ]);
      if (found) this.log.add(found, evaluation);
    }
    if (forces) this.forced(evaluation, forces, value);
    if (completes) this.complete(evaluation, completes, value);
    c.Rf_unprotect(1);
  }

  private forced(
    evaluation: Evaluation,
    { promise, name, home, runsIn }: DelayedPromise,
    value: Sexp,
  ): void {
    const { picture } = this;
    if (!this.isWorthAStep(home)) return;
    const [target, ranIn] = [home, runsIn].map((address) => picture.identities.of(address).id);
    picture.justForced = { promise, value };
    const place = { ...(evaluation.outer ?? this.topLevel), call: evaluation.call };
    const detail = { name, target, ranIn, value: picture.previewer.value(value) };
    this.log.add({ event: 'force', ...detail }, place, [runsIn, home]);
    picture.justForced = undefined;
  }

  private unwind(evaluation: Evaluation): void {
    if (!this.jumpOrigin) {
      this.jumpOrigin = evaluation;
      if (evaluation.head !== 'return') this.errors.caught(evaluation);
    }
    const call = evaluation.completes;
    if (!call) return;
    const { head, environment, span } = this.jumpOrigin;
    const hasExitCode = this.contexts.field(call.context, 'conexit') !== this.objects.nil;
    // A jump stops at every frame that has exit code, so landing here does not prove it is the goal.
    const isOwn = environment === call.environment && ['return', 'UseMethod'].includes(head);
    const isGoal = this.contexts.innermost === call.context && (isOwn || !hasExitCode);
    const place = { ...evaluation, span: isOwn ? span : evaluation.span };
    this.complete(place, call, isGoal ? this.errors.returnedValue : undefined, true);
  }

  private complete(
    evaluation: Evaluation,
    call: Call,
    result: Sexp | undefined,
    byJump = false,
  ): void {
    const { objects, picture } = this;
    const earlier = this.exiting.get(call.context);
    const isExitCode = earlier?.call === call;
    const value = isExitCode && !byJump ? earlier.value : result;
    const last = (!byJump || !value) && evaluation.head === '{' && evaluation.cursor;
    const span = isExitCode
      ? earlier.span
      : (last && this.sourceMap.ofCell(last)) || evaluation.span;
    const willRunExitCode =
      this.contexts.innermost === call.context &&
      this.contexts.field(call.context, 'conexit') !== objects.nil;
    if (willRunExitCode) {
      this.exiting.set(call.context, { call, value, span });
      return;
    }
    this.exiting.delete(call.context);
    const held = value === undefined ? undefined : picture.reach.direct(value);
    const valueEnv = held && picture.identities.of(held.environment).id;
    const preview = value === undefined ? null : picture.previewer.value(value);
    const detail = { name: call.name, value: preview, ...(valueEnv && { valueEnv }) };
    this.log.add({ event: 'return', ...detail }, { ...evaluation, span }, value ? [value] : []);
  }
}
