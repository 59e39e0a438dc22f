import type { Entity } from '../model/entity';
import type { FilePath } from '../model/location';
import type { QuerySite } from '../model/query-site';
import type { Call, Expression, WrittenType } from '../languages/bodies/body';
import type { CollectionMethod, FieldCode, FunctionCode, Program, Scope } from '../languages/bodies/program';
import { CallBudget } from './call-budget';
import { escapeAll, mayHoldEntity } from './calls';
import { callCollection } from './collection-calls';
import { createDeclaredValue, createFieldValue } from './declared-types';
import { Evaluator } from './evaluator';
import type { Use } from './events';
import { convertToEntity, populate, readField, writeField } from './fields';
import { Frame } from './frame';
import { print } from './library-calls';
import { findSlot, listContents, load, use } from './loading';
import type { Machine } from './machine';
import type { FlowContext, Invocation, OrmModel } from './orm-model';
import { NULL, UNSEEN } from './values';
import type { Handle, Items, Slot, Value } from './values';

const MAX_STEPS = 100_000;
const MAX_BRIEF_STEPS = 10_000;
const MAX_SHALLOW_STEPS = 3000;

/** Traces one function, and follows its calls into the project's own code. */
export class Interpreter extends Evaluator implements Machine {
  readonly program: Program;
  readonly mappings: FlowContext['mappings'];
  readonly model: OrmModel;
  protected readonly run: Machine = this;
  private readonly isShallow: boolean;
  private readonly stack: Frame[] = [this.top];
  private readonly shared = new Map<string, Value>();
  private readonly budget: CallBudget;
  private readonly queries = new Map<FilePath, readonly QuerySite[]>();

  constructor(code: FunctionCode, self: Value | undefined, context: FlowContext) {
    super(code, self, context.isShallow ? MAX_SHALLOW_STEPS : context.isBrief ? MAX_BRIEF_STEPS : MAX_STEPS);
    this.isShallow = context.isShallow ?? false;
    this.budget = new CallBudget(context.isBrief ?? false);
    this.program = context.program;
    this.mappings = context.mappings;
    this.model = context.createModel(this);
  }

  runTraced(values: readonly Value[]): void {
    const { code, results } = this.top;
    const body = code.readBody();
    if (!body) return void escapeAll([this.top.self ?? NULL, ...values], false, this);
    const { parameters } = this.trace;
    for (const [index, { type }] of code.parameters.entries()) {
      const value = values[index] ?? UNSEEN;
      parameters.push(value === UNSEEN ? this.createValue(type, code) : value);
    }
    this.wrap(code, 'none', () => {
      this.runBody(code.parameters, parameters, body);
      return NULL;
    });
    this.model.finish?.();
    for (const result of results) this.handBack(result, new Set());
  }

  invoke(code: FunctionCode, receiver: Value, values: readonly Value[]): Value {
    const self = code.isStatic || receiver === UNSEEN ? undefined : receiver;
    if (!this.isWorthFollowing(code, receiver, values)) return this.createValue(code.returnType, code);
    // Helpers on two sides often call each other, and stop once the link is there.
    const running = this.stack.filter((frame) => isSameFunction(frame.code, code));
    if (self?.kind === 'instance' && running.some((frame) => frame.self === self)) return UNSEEN;
    const mayRun = self?.kind === 'instance' ? running.length < 2 : running.length === 0 && !this.isShallow;
    const isFollowed = mayRun && this.isWithinBudget(code, receiver, values);
    const body = isFollowed ? code.readBody() : undefined;
    if (!body) {
      escapeAll([self ?? NULL, ...values], /^(?:to|from|map|convert)/.test(code.name), this);
      return this.createValue(code.returnType, code);
    }
    const isPlaced = this.frame.isPlaced && self?.kind !== 'instance' && !code.isGenerated;
    const frame = new Frame(code, self, isPlaced, this.branch);
    const result = this.wrap(code, self && self === this.frame.self ? 'own' : 'other', () => {
      this.stack.push(frame);
      this.inFrame(frame, () => this.runBody(code.parameters, values, body));
      this.stack.pop();
      return this.heap.mergeAll(frame.results);
    });
    return result === UNSEEN ? this.createValue(code.returnType, code) : result;
  }

  apply(callback: Value, values: readonly Value[]): Value {
    return callback.kind === 'callback' ? callback.run(values) : escapeAll([callback, ...values], false, this);
  }

  save(value: Value, operation: string, session?: Handle): void {
    for (const instance of value.kind === 'items' ? value.items : [value]) {
      this.heap.expose(instance);
      if (instance.kind === 'instance') this.trace.saves.push({ instance, operation, session, site: this.here() });
      else this.heap.escape(instance);
    }
  }

  test(value: Value): void {
    const slot = findSlot(value);
    if (slot) this.use(slot, 'test');
  }

  readShared(field: FieldCode): Value {
    const key = `${field.owner?.id ?? field.file} ${field.name}`;
    let value = this.shared.get(key);
    if (value) return value;
    this.shared.set(key, UNSEEN);
    this.shared.set(key, (value = createFieldValue(field, undefined, this)));
    return value;
  }

  evaluateInitializer(field: FieldCode, initializer: Expression, self: Value | undefined): Value {
    const { file, owner, name } = field;
    const location = { file, start: initializer.start, end: initializer.end };
    const code: FunctionCode = {
      kind: 'function',
      file,
      owner,
      name,
      location,
      parameters: [],
      readBody: () => initializer,
    };
    // JavaScript's services are often an object of functions, or have arrow functions for methods.
    const holdsFunctions = !this.program.hasImplicitThis && /^(lambda|object)$/.test(initializer.kind);
    const isPlaced = holdsFunctions && this.frame.isPlaced && self?.kind !== 'instance';
    const value = this.inFrame(new Frame(code, self, isPlaced, this.branch), () => this.evaluate(initializer));
    // Other functions may have changed it since.
    if (value.kind === 'items' || value.kind === 'instance') this.escape(value);
    return value;
  }

  load(query: QuerySite, values: readonly Value[], session?: Handle): Value {
    return load(query, values, session, this);
  }

  use(slot: Slot, how: Use): void {
    use(slot, how, this);
  }

  findSlot(value: Value): Slot | undefined {
    return findSlot(value);
  }

  populate(value: Value, path: readonly string[]): void {
    populate(value, path, this);
  }

  readField(object: Value, name: string): Value {
    return readField(object, name, this);
  }

  writeField(object: Value, name: string, value: Value): void {
    writeField(object, name, value, this);
  }

  convertToEntity(value: Value, entity: Entity): Value {
    return convertToEntity(value, entity, this);
  }

  listContents(value: Value): Value[] {
    return listContents(value, this);
  }

  callCollection(collection: Items, method: CollectionMethod, invocation: Invocation): Value {
    return callCollection(collection, method, invocation, this);
  }

  convertToText(value: Value): void {
    print(value, this);
  }

  createValue(type: WrittenType | undefined, scope: Scope): Value {
    return createDeclaredValue(type, scope, this);
  }

  protected createInvocation(call: Call, receiver: Value, values: readonly Value[]): Invocation {
    const { file, isGenerated } = this.scope;
    // The methods of collections are the most frequent, and never run a query.
    const query = receiver.kind === 'items' || isGenerated || this.isShallow ? undefined : this.findQuery(file, call);
    return { call, name: call.name, receiver, values, query };
  }

  private findQuery(file: FilePath, { nameSpan }: Call): QuerySite | undefined {
    let sites = this.queries.get(file);
    if (!sites) this.queries.set(file, (sites = this.mappings.queriesIn(file).sites));
    return sites.find(({ location }) => location.start === nameSpan.start);
  }

  /** A function that neither takes nor returns entities does the same whoever calls it, and has a trace of its own. */
  private isWorthFollowing(code: FunctionCode, receiver: Value, values: readonly Value[]): boolean {
    const { returnType } = code;
    if (receiver.kind === 'instance' || values.some(mayHoldEntity)) return true;
    if (this.model.isUnrelated?.(code) && !mayHoldEntity(receiver)) return false;
    if (!returnType) return true;
    // The steps of one piece of work are often methods of one class.
    if (receiver === this.frame.self) return true;
    if (receiver.kind === 'object' && (receiver.isNew || holdsEntityInField(receiver.fields))) return true;
    const inner = this.program.classifyType(returnType) === 'promise' ? returnType.arguments[0] : returnType;
    return !inner || this.program.classifyType(inner) !== 'plain' || (this.model.followsEveryCall?.() ?? false);
  }

  private isWithinBudget(code: FunctionCode, receiver: Value, values: readonly Value[]): boolean {
    const { steps, loops, stack, trace } = this;
    const verdict = this.budget.judge(code, receiver, values, {
      steps,
      loops,
      depth: stack.length,
      hasQueried: trace.queries.length > 0,
    });
    if (verdict === 'cut') this.trace.isCutShort = true;
    if (verdict === 'cut' || verdict === 'skipped') this.model.skipFunction?.(code);
    return verdict === 'follow';
  }

  private wrap(code: FunctionCode, caller: 'none' | 'own' | 'other', runBody: () => Value): Value {
    return this.model.runFunction ? this.model.runFunction(code, caller, runBody) : runBody();
  }

  /** The caller can finish setting up whatever is not stored yet. */
  private handBack(value: Value, seen: Set<Value>): void {
    if (seen.has(value)) return;
    seen.add(value);
    if (value.kind === 'items') for (const item of value.items) this.handBack(item, seen);
    else if (value.kind === 'object') for (const field of value.fields.values()) this.handBack(field, seen);
    else if (value.kind === 'optional') this.handBack(value.value, seen);
    else if (value.kind !== 'instance' || (value.origin === 'new' && !this.heap.isSaved(value))) this.escape(value);
  }
}

function isSameFunction(first: FunctionCode, second: FunctionCode): boolean {
  return first.file === second.file && first.location.start === second.location.start && first.name === second.name;
}

function holdsEntityInField(fields: ReadonlyMap<string, Value>): boolean {
  return [...fields.values()].some(({ kind }) => kind === 'instance' || kind === 'items');
}
