// A function's body in the shared form, as far as queries need it: calls, variables, strings and branches.
import type { Span } from '../../model/location';
import type { Block, Call, Expression, Local, Statement } from '../bodies/body';
import { capitalize } from '../editing/names';
import type { Expression as Value } from '../java/declarations';
import { box } from '../java/primitives';
import { readValue } from './read-expressions';
import { TYPE_NODES, readType } from './read-types';
import type { SourceFile } from './source-file';
import { findChild, findPartAfter, listChildren, listParts } from './syntax';
import type { Syntax } from './syntax';

/** The getters and setters of a query, which Kotlin lets stand as properties. */
const QUERY_RESULT = /^(resultList|resultStream|singleResult(OrNull)?)$/;
const QUERY_SETTING = /^(maxResults|firstResult|lockMode)$/;
const JAVA_NAMES: Readonly<Record<string, string>> = { trimIndent: 'stripIndent', format: 'formatted' };

/** `span` has the braces, or starts at the `=`. Undefined for a body that the grammar rejects. */
export function readBody(span: Span, source: SourceFile): Block | undefined {
  const root = source.parseBody(span);
  const body = findChild(findChild(root, 'function_declaration'), 'function_body');
  if (!body || root.hasError) return undefined;
  const block = findChild(body, 'block');
  const { statements } = new CodeReader(source).readBlock(block ?? body);
  const returned = statements.map((each): Statement =>
    each.kind === 'expression' ? { ...toSpan(each), kind: 'return', value: each.expression } : each,
  );
  return { ...toSpan(span), kind: 'block', statements: block ? statements : returned };
}

function toSpan({ start, end }: Span): Span {
  return { start, end };
}

class CodeReader {
  constructor(private readonly source: SourceFile) {}

  readBlock(node: Syntax): Block {
    const parts = listParts(node).filter(({ type }) => type !== 'lambda_parameters');
    return { ...toSpan(node), kind: 'block', statements: parts.map((part) => this.readStatement(part)) };
  }

  private readStatement(node: Syntax): Statement {
    const span = toSpan(node);
    const variable = node.type === 'property_declaration' ? findChild(node, 'variable_declaration') : undefined;
    if (variable) {
      const value = findPartAfter(node, '=');
      return { ...this.readVariable(variable), ...span, value: value && this.read(value) };
    }
    if (node.type === 'return_expression') {
      const value = listParts(node).at(-1);
      return { ...span, kind: 'return', value: value && this.read(value) };
    }
    if (node.type === 'block') return this.readBlock(node);
    if (node.type !== 'if_expression') return { ...span, kind: 'expression', expression: this.read(node) };
    const [condition, whenTrue = node, whenFalse] = listParts(node);
    if (!condition || whenTrue === node) return { ...span, kind: 'other', parts: [] };
    return {
      ...span,
      kind: 'if',
      condition: this.read(condition),
      whenTrue: this.readStatement(whenTrue),
      whenFalse: whenFalse && this.readStatement(whenFalse),
    };
  }

  private readVariable(node: Syntax): Local {
    const type = findPartAfter(node, ':');
    const name = this.source.getName(findChild(node, 'identifier') ?? node);
    return { ...toSpan(node), kind: 'local', name, type: type && box(readType(type, this.source)) };
  }

  private read(node: Syntax): Expression {
    const span = toSpan(node);
    const [first, second] = listParts(node);
    switch (node.type) {
      case 'identifier':
      case 'number_literal':
      case 'string_literal':
        return this.convert(readValue(node, this.source));
      case 'this_expression':
        return { ...span, kind: 'this' };
      case 'super_expression':
        return { ...span, kind: 'super' };
      case 'parenthesized_expression':
        if (first) return this.read(first);
        break;
      case 'unary_expression':
        if (first && findChild(node, '!!')) return this.read(first);
        break;
      case 'navigation_expression':
        if (first && second) return this.readMember(node, first, second);
        break;
      case 'call_expression':
        if (first) return this.readCall(node, first);
        break;
      case 'as_expression':
        if (first && second)
          return { ...span, kind: 'cast', value: this.read(first), type: readType(second, this.source) };
        break;
      case 'binary_expression':
      case 'assignment':
        if (first && second) return this.readOperation(node, first, second);
        break;
      case 'lambda_literal': {
        const parameters = listChildren(findChild(node, 'lambda_parameters'), 'variable_declaration');
        const body = this.readBlock(node);
        return { ...span, kind: 'lambda', parameters: parameters.map((each) => this.readVariable(each)), body };
      }
    }
    const parts = listParts(node).filter(({ type }) => !TYPE_NODES.includes(type));
    const readPart = (part: Syntax): Statement =>
      part.type === 'variable_declaration' ? this.readVariable(part) : this.readStatement(part);
    return { ...span, kind: 'other', parts: parts.map(readPart) };
  }

  /** A string with templates is the sum of its parts. */
  private convert(value: Value): Expression {
    const span = toSpan(value);
    if (value.kind === 'binary') return { ...value, left: this.convert(value.left), right: this.convert(value.right) };
    if (value.kind === 'name') return { ...span, kind: 'name', name: value.name };
    if (value.kind !== 'literal') return { ...span, kind: 'other', parts: [] };
    return value.value === null
      ? { ...span, kind: 'null' }
      : { ...span, kind: 'literal', text: this.source.getText(span) };
  }

  private readMember(node: Syntax, receiver: Syntax, member: Syntax): Expression {
    const span = toSpan(node);
    const written = /^(class|java)$/.test(this.source.getName(member)) ? readValue(node, this.source) : undefined;
    if (written?.kind === 'class') return { ...span, kind: 'class-literal', type: written.type };
    const [object, name] = [this.read(receiver), this.source.getName(member)];
    if (findChild(node, '::')) return { ...span, kind: 'method-reference', object, name };
    return QUERY_RESULT.test(name)
      ? { ...span, kind: 'call', object, name: `get${capitalize(name)}`, nameSpan: toSpan(member), arguments: [] }
      : { ...span, kind: 'field', object, name };
  }

  private readOperation(node: Syntax, first: Syntax, second: Syntax): Expression {
    const span = toSpan(node);
    const operator = this.source.getName({ start: first.end, end: second.start });
    const [left, right] = [this.read(first), this.read(second)];
    if (node.type !== 'assignment') return { ...span, kind: 'binary', operator, left, right };
    if ((left.kind !== 'field' && left.kind !== 'name') || !QUERY_SETTING.test(left.name))
      return { ...span, kind: 'assignment', operator, target: left, value: right };
    const nameSpan = { start: left.end - left.name.length, end: left.end };
    const object = left.kind === 'field' ? left.object : undefined;
    return { ...span, kind: 'call', object, name: `set${capitalize(left.name)}`, nameSpan, arguments: [right] };
  }

  private readCall(node: Syntax, callee: Syntax): Expression {
    const span = toSpan(node);
    const lambda = findChild(findChild(node, 'annotated_lambda'), 'lambda_literal');
    const list = findChild(node, 'value_arguments');
    const values = listChildren(list, 'value_argument').flatMap((argument) => listParts(argument).slice(-1));
    const given = [...values, ...(lambda ? [lambda] : [])].map((each) => this.read(each));
    // The grammar takes a lambda after the parentheses for a call of the result.
    if (callee.type === 'call_expression' && !list) {
      const call = this.read(callee);
      const isCall = call.kind === 'call' || call.kind === 'new';
      return isCall
        ? { ...call, ...span, arguments: [...call.arguments, ...given] }
        : { ...span, kind: 'other', parts: [call, ...given] };
    }
    const [receiver, member] = callee.type === 'navigation_expression' ? listParts(callee) : [undefined, callee];
    if (member?.type !== 'identifier') return { ...span, kind: 'other', parts: [this.read(callee), ...given] };
    const name = this.source.getName(member);
    const object = receiver && this.read(receiver);
    // Before a lambda alone, the name is that of the interface which the lambda implements.
    if (!object && !list && given[0] && /^\p{Lu}/u.test(name)) {
      const types = listChildren(findChild(node, 'type_arguments'), 'type_projection').flatMap(listParts);
      const type = { name, arguments: types.map((each) => readType(each, this.source)) };
      return types.length > 0 ? { ...span, kind: 'cast', type, value: given[0] } : given[0];
    }
    if (!object && /^\p{Lu}/u.test(name))
      return { ...span, kind: 'new', type: { name, arguments: [] }, arguments: given };
    const isOnClass = object?.kind === 'name' && object.name === 'String';
    const javaName = (object && !isOnClass && Object.hasOwn(JAVA_NAMES, name) && JAVA_NAMES[name]) || name;
    return unfoldApply({ ...span, kind: 'call', object, name: javaName, nameSpan: toSpan(member), arguments: given });
  }
}

/** `query.apply { maxResults = 5 }` is `query.setMaxResults(5)`. */
function unfoldApply(call: Call): Expression {
  const [lambda] = call.arguments;
  if (call.name !== 'apply' || !call.object || lambda?.kind !== 'lambda' || lambda.body.kind !== 'block') return call;
  const setters = lambda.body.statements.flatMap((each) =>
    each.kind === 'expression' && each.expression.kind === 'call' && !each.expression.object ? each.expression : [],
  );
  if (setters.length < lambda.body.statements.length) return call;
  return setters.reduce<Expression>((object, setter) => ({ ...setter, start: call.start, object }), call.object);
}
