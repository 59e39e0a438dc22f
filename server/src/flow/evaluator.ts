import type { Assignment, Call, Creation, Expression, Lambda, WrittenType } from '../languages/bodies/body';
import type { FieldCode, FunctionCode } from '../languages/bodies/program';
import { construct, dispatch, escapeAll, instantiate } from './calls';
import { callCollection, concatenate, copyContents } from './collection-calls';
import { callLibrary, copyProperties, print } from './library-calls';
import type { Machine } from './machine';
import { callMap } from './map-calls';
import type { Invocation } from './orm-model';
import { findOrStartEntries } from './records';
import { StatementRunner } from './statement-runner';
import { compare, createItems, createObject, NULL, PLAIN, UNSEEN } from './values';
import type { Callback, Items, Value } from './values';

type Of<Kind extends string> = Expression & { readonly kind: Kind };

const SETS_IF_MISSING = /^(\?\?|\|\|)=$/;

/** Evaluates expressions. */
export abstract class Evaluator extends StatementRunner {
  /** This very object, with all that the interpreter adds. */
  protected abstract readonly run: Machine;

  protected abstract createInvocation(call: Call, receiver: Value, values: readonly Value[]): Invocation;

  evaluate(expression: Expression): Value {
    this.step();
    switch (expression.kind) {
      case 'name':
        return (
          this.frame.findVariable(expression.name)?.value ?? this.at(expression, () => this.lookUp(expression.name))
        );
      case 'this':
      case 'super':
        return this.frame.self ?? UNSEEN;
      case 'null':
        return NULL;
      case 'literal':
        return { kind: 'plain', text: expression.text.replace(/^["'`]+|["'`]+$/g, '') };
      case 'class-literal':
        return PLAIN;
      case 'field':
      case 'index':
        return this.evaluateMember(expression);
      case 'call':
        return this.at(expression, () => this.call(expression));
      case 'new':
        return this.at(expression, () => this.create(expression));
      case 'assignment':
        return this.at(expression, () => this.evaluateAssignment(expression));
      case 'cast': {
        const value = this.evaluate(expression.value);
        return value === UNSEEN ? this.createValue(expression.type, this.scope) : value;
      }
      case 'await':
      case 'spread':
        return this.evaluate(expression.value);
      case 'unary': {
        const operand = this.evaluateCondition(expression.operand);
        if (expression.operator !== '!' || operand.kind !== 'plain') return PLAIN;
        const { truth, picks } = operand;
        if (picks) return { kind: 'plain', picks: { ...picks, when: !picks.when } };
        return truth === undefined ? PLAIN : { kind: 'plain', truth: !truth };
      }
      case 'binary':
        return this.evaluateBinary(expression);
      case 'instanceof': {
        const value = this.evaluateCondition(expression.value);
        if (expression.binding) this.declare(expression.binding, value);
        return PLAIN;
      }
      case 'conditional': {
        this.evaluateCondition(expression.condition);
        const runArm = (arm: Expression): Value => this.inBranch(() => this.evaluate(arm), expression);
        return this.heap.merge(runArm(expression.whenTrue), runArm(expression.whenFalse));
      }
      case 'array':
        return concatenate(
          expression.items.map((item) => {
            const value = this.evaluate(item);
            return item.kind === 'spread' ? this.at(item, () => copyContents(value, this.run)) : createItems([value]);
          }),
        );
      case 'template':
        for (const item of expression.items) this.print(item, this.evaluate(item));
        return PLAIN;
      case 'object':
        return this.evaluateObject(expression);
      case 'lambda':
        return this.createLambda(expression);
      case 'method-reference':
        return this.createReference(expression);
      case 'other':
        return this.runOther(expression);
    }
  }

  protected listComponents(value: Value, { name }: WrittenType, count: number): readonly string[] | undefined {
    const type = value.kind === 'object' && value.type?.name === name.slice(name.lastIndexOf('.') + 1) && value.type;
    const [canonical] = type ? this.run.program.findConstructors(type, count) : [];
    return canonical?.parameters.map((parameter) => parameter.name);
  }

  private evaluateCondition(expression: Expression): Value {
    const value = this.evaluate(expression);
    this.at(expression, () => this.test(value));
    return value;
  }

  private evaluateReceiver(object: Expression, isOptional?: boolean): Value {
    return isOptional ? this.evaluateCondition(object) : this.evaluate(object);
  }

  private evaluateMember(expression: Of<'field' | 'index'>): Value {
    const object = this.evaluateReceiver(expression.object, expression.isOptional);
    if (expression.kind === 'field') return this.at(expression, () => this.readField(object, expression.name));
    const index = this.evaluate(expression.index);
    return this.at(expression, () => {
      if (object.kind === 'items')
        return callCollection(object, 'pick', toInvocation(expression, '', object, [index]), this.run);
      if (index.kind === 'plain' && index.text !== undefined) return this.readField(object, index.text);
      const entries = findOrStartEntries(object, this.run);
      const found = entries && callMap(entries, toInvocation(expression, 'get', entries, [PLAIN]), this.run);
      return found ?? escapeAll([object], false, this.run);
    });
  }

  /** Stores into a record, as `byId[post.id] = post` and `groups[key] ??= []` do. */
  private assignEntry(entries: Items, target: Of<'index'>, { operator, value: source }: Assignment): Value {
    this.evaluate(target.index);
    const value = this.evaluate(source);
    const call = (name: string, values: readonly Value[]): Value =>
      callMap(entries, toInvocation(target, name, entries, values), this.run) ?? UNSEEN;
    call('set', [PLAIN, operator === '=' || SETS_IF_MISSING.test(operator) ? value : UNSEEN]);
    return operator === '=' ? value : call('get', [PLAIN]);
  }

  private evaluateObject({ properties }: Of<'object'>): Value {
    const object = createObject(undefined, true);
    for (const { name, value: source } of properties) {
      const value = this.evaluate(source);
      if (name !== undefined) object.fields.set(name, value);
      else copyProperties(source.kind === 'spread' ? value : escapeAll([value], false, this.run), object, this.run);
    }
    return object;
  }

  /** A name that is no variable: a field of `this`, or what the file declares or imports. */
  private lookUp(name: string): Value {
    const { self, code } = this.frame;
    const { program, mappings } = this.run;
    if (program.hasImplicitThis && self && code.owner) {
      const field = program.findField(code.owner, name);
      // A library's base class may hold the id.
      if (field ? !field.isStatic : name === 'id') return this.readField(self, name);
    }
    const found = program.resolveName(name, code);
    if (found?.kind === 'class') return { kind: 'class', type: found, entity: mappings.entity(found.id) };
    return found ? this.toValue(found) : UNSEEN;
  }

  private toValue(found: FieldCode | FunctionCode): Value {
    if (found.kind === 'field') return this.run.readShared(found);
    const parameterNames = found.parameters.map(({ name }) => name);
    return { kind: 'callback', parameterNames, run: (values) => this.run.invoke(found, UNSEEN, values) };
  }

  private call(call: Call): Value {
    const { object, name } = call;
    const { run } = this;
    const { self = UNSEEN, code } = this.frame;
    const receiver = object ? this.evaluateReceiver(object, call.isOptional) : self;
    const values = this.evaluateArguments(call.arguments);
    const superclass = (object?.kind ?? name) === 'super' && code.owner && run.program.findSuperclass(code.owner);
    if (!object && (name === 'this' || name === 'super')) {
      construct(self, name === 'this' ? code.owner : superclass || undefined, values, run);
      return PLAIN;
    }
    if (object?.kind === 'super' && !superclass) return escapeAll([self, ...values], false, run);
    if (object) return dispatch(this.createInvocation(call, receiver, values), run, superclass || undefined);
    if (run.program.hasImplicitThis) {
      const imported =
        code.owner && run.program.findMethods(code.owner, name, values.length).length > 0
          ? undefined
          : run.program.resolveName(`${name}()`, code);
      const type = imported?.kind === 'class' ? imported : self === UNSEEN ? code.owner : undefined;
      return dispatch(this.createInvocation(call, imported ? UNSEEN : self, values), run, type);
    }
    const invocation = this.createInvocation(call, UNSEEN, values);
    const callee = this.frame.findVariable(name)?.value ?? this.lookUp(name);
    return callee.kind === 'callback' ? (run.model.call(invocation) ?? callee.run(values)) : dispatch(invocation, run);
  }

  private evaluateArguments(sources: readonly Expression[]): Value[] {
    const values: Value[] = [];
    for (const source of sources) {
      const value = this.evaluate(source);
      if (source.kind === 'spread') values.push(...this.at(source, () => this.listContents(value)));
      else values.push(value);
    }
    return values;
  }

  private create({ type, arguments: sources }: Creation): Value {
    return this.instantiate(type.name, this.evaluateArguments(sources));
  }

  private instantiate(name: string, values: readonly Value[]): Value {
    const { run } = this;
    const library = run.program.findLibraryFunction(`new ${name.slice(name.lastIndexOf('.') + 1)}`);
    const known = library ? callLibrary(library, values, run) : run.model.instantiate?.(name, values);
    if (known) return known;
    const found = run.program.resolveName(name, this.scope);
    return found?.kind === 'class' ? instantiate(found, values, run) : escapeAll(values, this.isReturning, run);
  }

  private createLambda({ parameters, body }: Lambda): Callback {
    const createFrame = this.frame.capture();
    let isRunning = false;
    return {
      kind: 'callback',
      parameterNames: parameters.map(({ name }) => name),
      run: (values) => {
        if (isRunning) return escapeAll(values, false, this.run);
        isRunning = true;
        const frame = createFrame(this.branch);
        this.inFrame(frame, () => this.runBody(parameters, values, body));
        isRunning = false;
        return this.heap.mergeAll(frame.results);
      },
    };
  }

  /** Calls `em::persist` as `em.persist(value)`, and `Post::getTags` as `value.getTags()`. */
  private createReference(reference: Of<'method-reference'>): Callback {
    const { object, name, start, end } = reference;
    const { run } = this;
    const target = this.evaluate(object);
    const className = 'name' in object && /^\p{Lu}/u.test(object.name) ? object.name : undefined;
    const call: Call = {
      kind: 'call',
      start,
      end,
      object,
      name,
      nameSpan: { start: end - name.length, end },
      arguments: [],
    };
    const isStatic = (count: number): boolean =>
      target.kind === 'class'
        ? run.program.findMethods(target.type, name, count).some((method) => method.isStatic)
        : target !== UNSEEN || run.program.findLibraryFunction(`${className}.${name}`) !== undefined;
    const callWith = (values: readonly Value[]): Value => {
      if (className && name === 'new') return this.instantiate(className, values);
      const [first = UNSEEN, ...rest] = values;
      if (!className || isStatic(values.length)) return dispatch(this.createInvocation(call, target, values), run);
      const isOfClass = target.kind === 'class' || first.kind === 'items' || first.kind === 'optional';
      return dispatch(
        isOfClass ? this.createInvocation(call, first, rest) : this.createInvocation(call, UNSEEN, values),
        run,
      );
    };
    const createFrame = this.frame.capture();
    return {
      kind: 'callback',
      parameterNames: [],
      run: (values) => this.inFrame(createFrame(this.branch), () => this.at(reference, () => callWith(values))),
    };
  }

  private evaluateAssignment(assignment: Assignment): Value {
    const { target, operator, value: source } = assignment;
    const variable = target.kind === 'name' ? this.frame.findVariable(target.name) : undefined;
    const isMember = target.kind === 'name' && !variable && this.run.program.hasImplicitThis;
    const holder = 'object' in target && target.object ? this.evaluate(target.object) : isMember && this.frame.self;
    const entries = target.kind === 'index' && holder && findOrStartEntries(holder, this.run);
    if (entries) return this.assignEntry(entries, target, assignment);
    if (SETS_IF_MISSING.test(operator)) {
      const value = this.evaluateCondition(target);
      return this.heap.merge(
        value,
        this.inBranch(() => this.evaluate(source)),
      );
    }
    const value = this.evaluate(source);
    if (operator !== '=') this.print(source, value);
    else if (variable) this.assign(variable, value);
    else if (holder && 'name' in target) this.run.writeField(holder, target.name, value);
    else escapeAll([holder || UNSEEN, value], false, this.run);
    return value;
  }

  private evaluateBinary({ operator, left, right }: Of<'binary'>): Value {
    if (operator === '&&' || operator === '||' || operator === '??') {
      const first = this.evaluateCondition(left);
      const second = this.inArm(first, operator === '&&', () => this.evaluate(right));
      if (operator !== '&&') return this.heap.merge(first, second);
      const picking = [first, second].find((value) => value.kind === 'plain' && value.picks?.when);
      if (picking && second.kind === 'plain') return picking;
      return second.kind !== 'plain' || (first.kind === 'plain' && first.truth) ? second : PLAIN;
    }
    const first = this.evaluate(left);
    const second = this.evaluate(right);
    if (operator === '+') {
      this.print(left, first);
      this.print(right, second);
      // The start of a statement's text says what it does, so the rest need not be known.
      if (first.kind === 'plain' && first.text !== undefined)
        return { kind: 'plain', text: first.text + ((second.kind === 'plain' && second.text) || '?') };
    }
    if (!/^[!=]==?$/.test(operator)) return PLAIN;
    if (first !== NULL && second !== NULL) return compare([first, second], operator.startsWith('='));
    const tested = first === NULL ? second : first;
    this.test(tested);
    return this.model.isNeverNull?.(tested) ? { kind: 'plain', truth: operator.startsWith('!') } : PLAIN;
  }

  private print(expression: Expression, value: Value): void {
    if (value.kind !== 'plain') this.at(expression, () => print(value, this.run));
  }
}

/** An access by index, as the call of a method. */
function toInvocation(access: Of<'index'>, name: string, receiver: Value, values: readonly Value[]): Invocation {
  return {
    call: { ...access, kind: 'call', name, nameSpan: access, arguments: [access.index] },
    name,
    receiver,
    values,
  };
}
