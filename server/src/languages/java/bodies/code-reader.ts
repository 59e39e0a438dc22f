import type { Node, Parser } from 'web-tree-sitter';
import type { Span } from '../../../model/location';
import type {
  Block,
  BodyReader,
  Call,
  Catch,
  Code,
  Expression,
  Local,
  Other,
  Statement,
  Try,
  WrittenType,
} from '../../bodies/body';

// A constructor's body allows all that a method's does, and `this(…)` and `super(…)` as well.
const OPENING = 'class A{A()';
const CLOSING = '}';

/**
 * Reads the `parsed` bodies at once, while their tree is there. Any other is parsed from its own text when it is
 * first asked for, so that a syntax error elsewhere in the file does not hide it.
 */
export function createBodyReader(parser: Parser, text: string, parsed: readonly Node[]): BodyReader {
  const bodies = new Map<number, Block | undefined>();
  for (const body of parsed) bodies.set(body.startIndex, readBlock(body, text, 0));
  return (span) => {
    if (!bodies.has(span.start)) bodies.set(span.start, parseBody(parser, text, span));
    return bodies.get(span.start);
  };
}

function parseBody(parser: Parser, text: string, span: Span): Block | undefined {
  const wrapped = OPENING + text.slice(span.start, span.end) + CLOSING;
  const tree = parser.parse(wrapped);
  if (!tree) return undefined;
  try {
    if (tree.rootNode.hasError) return undefined;
    const body = tree.rootNode.firstChild?.childForFieldName('body')?.firstNamedChild?.childForFieldName('body');
    return body ? readBlock(body, wrapped, span.start - OPENING.length) : undefined;
  } finally {
    tree.delete();
  }
}

function readBlock(node: Node, text: string, shift: number): Block | undefined {
  try {
    return new CodeReader(text, shift).block(node);
  } catch (error) {
    if (error instanceof UnreadableCode) return undefined;
    throw error;
  }
}

/** Far above what people write, and far below what would overflow the stack of a recursive analysis. */
const MAX_DEPTH = 300;

const JUMPS = {
  return_statement: 'return',
  throw_statement: 'throw',
  yield_statement: 'yield',
} as const;

/**
 * Turns a syntax tree without errors into plain data. `shift` is added to every offset.
 * Most questions to a node are calls into WebAssembly, so names are cut from the text.
 */
class CodeReader {
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly shift: number,
  ) {}

  block(node: Node): Block {
    const statements = this.listNamedChildren(node).flatMap((child) =>
      child.type === 'local_variable_declaration' ? this.locals(child) : this.statement(child),
    );
    return { kind: 'block', ...this.span(node), statements };
  }

  private statement(node: Node): Statement {
    return this.nested(() => this.knownStatement(node) ?? this.other(node));
  }

  private expression(node: Node): Expression {
    return this.nested(() => this.knownExpression(node) ?? this.other(node));
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) throw new UnreadableCode();
    const result = read();
    this.depth--;
    return result;
  }

  private knownStatement(node: Node): Statement | undefined {
    const { start, end } = this.span(node);
    const { type } = node;
    switch (type) {
      case 'block':
        return this.block(node);
      case 'expression_statement':
        return { kind: 'expression', start, end, expression: this.expression(this.getFirstChild(node)) };
      case 'explicit_constructor_invocation':
        return { kind: 'expression', start, end, expression: this.call(node, { start, end }, 'constructor') };
      case 'if_statement': {
        const alternative = node.childForFieldName('alternative');
        return {
          kind: 'if',
          start,
          end,
          condition: this.operand(node, 'condition'),
          whenTrue: this.statement(getField(node, 'consequence')),
          whenFalse: alternative ? this.statement(alternative) : undefined,
        };
      }
      case 'for_statement':
      case 'while_statement':
      case 'do_statement':
        return {
          kind: 'loop',
          start,
          end,
          initializers: node
            .childrenForFieldName('init')
            .flatMap<Local | Expression>((it) =>
              it.type === 'local_variable_declaration' ? this.locals(it) : this.expression(it),
            ),
          condition: this.optionalOperand(node, 'condition'),
          updates: node.childrenForFieldName('update').map((it) => this.expression(it)),
          body: this.statement(getField(node, 'body')),
        };
      case 'enhanced_for_statement':
        return {
          kind: 'for-each',
          start,
          end,
          variable: this.variable(getField(node, 'name'), getField(node, 'type')),
          iterable: this.operand(node, 'value'),
          body: this.statement(getField(node, 'body')),
        };
      case 'try_statement':
      case 'try_with_resources_statement':
        return this.try(node);
      case 'switch_expression':
        return this.switch(node, false);
      case 'break_statement':
        return { kind: 'break', start, end };
      case 'continue_statement':
        return { kind: 'continue', start, end };
      case 'return_statement':
      case 'throw_statement':
      case 'yield_statement': {
        const [value] = this.listNamedChildren(node);
        return { kind: JUMPS[type], start, end, value: value && this.expression(value) };
      }
      default:
        return undefined;
    }
  }

  private knownExpression(node: Node): Expression | undefined {
    const { start, end } = this.span(node);
    const { type } = node;
    switch (type) {
      case 'identifier':
      case 'type_identifier':
        return { kind: 'name', start, end, name: this.cut({ start, end }) };
      case 'this':
      case 'super':
        return { kind: type, start, end };
      case 'null_literal':
        return { kind: 'null', start, end };
      case 'class_literal':
        return { kind: 'class-literal', start, end, type: this.type(this.getFirstChild(node)) };
      case 'parenthesized_expression':
        return this.expression(this.getFirstChild(node));
      case 'field_access':
        return {
          kind: 'field',
          start,
          end,
          object: this.operand(node, 'object'),
          name: this.cut(this.span(getField(node, 'field'))),
        };
      case 'array_access':
        return { kind: 'index', start, end, object: this.operand(node, 'array'), index: this.operand(node, 'index') };
      case 'method_invocation':
        return this.call(node, { start, end }, 'name');
      case 'method_reference': {
        const object = this.expression(this.getFirstChild(node));
        return { kind: 'method-reference', start, end, object, name: node.lastChild?.text ?? '' };
      }
      case 'object_creation_expression':
        if (node.lastNamedChild?.type === 'class_body') return undefined;
        return { kind: 'new', start, end, type: this.type(getField(node, 'type')), arguments: this.arguments(node) };
      case 'assignment_expression':
      case 'binary_expression': {
        const operator = getField(node, 'operator').type;
        const [left, right] = [this.operand(node, 'left'), this.operand(node, 'right')];
        return type === 'binary_expression'
          ? { kind: 'binary', start, end, operator, left, right }
          : { kind: 'assignment', start, end, operator, target: left, value: right };
      }
      case 'unary_expression': {
        const operator = getField(node, 'operator').type;
        return { kind: 'unary', start, end, operator, operand: this.operand(node, 'operand') };
      }
      case 'cast_expression':
        return {
          kind: 'cast',
          start,
          end,
          type: this.type(getField(node, 'type')),
          value: this.operand(node, 'value'),
        };
      case 'instanceof_expression': {
        const name = node.childForFieldName('name');
        const pattern = node.childForFieldName('pattern');
        const binding = name
          ? this.variable(name, getField(node, 'right'))
          : pattern
            ? this.pattern(pattern)
            : undefined;
        return { kind: 'instanceof', start, end, value: this.operand(node, 'left'), binding };
      }
      case 'switch_expression':
        return this.switch(node, true);
      case 'ternary_expression':
        return {
          kind: 'conditional',
          start,
          end,
          condition: this.operand(node, 'condition'),
          whenTrue: this.operand(node, 'consequence'),
          whenFalse: this.operand(node, 'alternative'),
        };
      case 'lambda_expression': {
        const body = getField(node, 'body');
        const parameters = this.lambdaParameters(getField(node, 'parameters'));
        const code = body.type === 'block' ? this.block(body) : this.expression(body);
        return { kind: 'lambda', start, end, parameters, body: code };
      }
      default:
        return /_literal$|^(true|false)$/.test(type)
          ? { kind: 'literal', start, end, text: this.cut({ start, end }) }
          : undefined;
    }
  }

  private other(node: Node): Other {
    return { kind: 'other', ...this.span(node), parts: this.listNamedChildren(node).flatMap((it) => this.parts(it)) };
  }

  private parts(node: Node): Code[] {
    if (node.type === 'local_variable_declaration') return this.locals(node);
    if (node.type === 'switch_label') return this.listNamedChildren(node).flatMap((it) => this.parts(it));
    if (node.type === 'pattern') return [{ ...this.pattern(this.getFirstChild(node)), isCaseLabel: true }];
    return [this.nested(() => this.knownStatement(node) ?? this.knownExpression(node) ?? this.other(node))];
  }

  private switch(node: Node, hasValue: boolean): Other {
    const arms = this.listNamedChildren(getField(node, 'body')).map((child): Other => {
      const arm = this.other(child);
      const last = arm.parts.at(-1);
      if (!hasValue || child.type !== 'switch_rule' || last?.kind !== 'expression') return arm;
      const { start, end, expression: value } = last;
      return { ...arm, parts: arm.parts.with(-1, { kind: 'yield', start, end, value }) };
    });
    return { kind: 'other', ...this.span(node), parts: [this.operand(node, 'condition'), ...arms], isSwitch: true };
  }

  /** `Post post`, `Pair(Post post, int count)` or `_`. */
  private pattern(node: Node): Local {
    const children = this.listNamedChildren(node);
    const last = children.at(-1) ?? node;
    if (node.type !== 'record_pattern') return this.variable(last, children.at(-2));
    const parts = this.listNamedChildren(last).map((it, key) => ({ key, local: this.nested(() => this.pattern(it)) }));
    return { kind: 'local', ...this.span(node), name: '', type: this.type(required(children[0])), parts };
  }

  private call(node: Node, { start, end }: Span, nameField: string): Call {
    const nameSpan = this.span(getField(node, nameField));
    return {
      kind: 'call',
      start,
      end,
      object: this.optionalOperand(node, 'object'),
      name: this.cut(nameSpan),
      nameSpan,
      arguments: this.arguments(node),
    };
  }

  private try(node: Node): Try {
    const children = this.listNamedChildren(node);
    const specification = node.childForFieldName('resources');
    const finalizer = children.find((child) => child.type === 'finally_clause');
    return {
      kind: 'try',
      ...this.span(node),
      resources: specification ? this.listNamedChildren(specification).map((resource) => this.resource(resource)) : [],
      body: this.block(getField(node, 'body')),
      catches: children.filter((child) => child.type === 'catch_clause').map((clause) => this.catch(clause)),
      finalizer: finalizer && this.block(this.getFirstChild(finalizer)),
    };
  }

  private resource(node: Node): Local | Expression {
    const name = node.childForFieldName('name');
    if (!name) return this.expression(this.getFirstChild(node));
    return { ...this.variable(name, getField(node, 'type')), ...this.span(node), value: this.operand(node, 'value') };
  }

  private catch(node: Node): Catch {
    const parameter = this.getFirstChild(node);
    const types = this.listNamedChildren(parameter).find((child) => child.type === 'catch_type');
    return {
      types: types ? this.listNamedChildren(types).map((it) => this.type(it)) : [],
      variable: this.variable(getField(parameter, 'name')),
      body: this.block(getField(node, 'body')),
    };
  }

  private locals(node: Node): Local[] {
    return node.childrenForFieldName('declarator').map((declarator) => ({
      ...this.variable(getField(declarator, 'name'), getField(node, 'type')),
      ...this.span(node),
      value: this.optionalOperand(declarator, 'value'),
    }));
  }

  private lambdaParameters(node: Node): Local[] {
    return (node.type === 'identifier' ? [node] : this.listNamedChildren(node)).map((parameter) =>
      this.variable(parameter.childForFieldName('name') ?? parameter, parameter.childForFieldName('type')),
    );
  }

  private variable(name: Node, type?: Node | null): Local {
    const span = this.span(name);
    return { kind: 'local', ...span, name: this.cut(span), type: type ? this.type(type) : undefined };
  }

  private arguments(node: Node): Expression[] {
    return this.listNamedChildren(getField(node, 'arguments')).map((argument) => this.expression(argument));
  }

  private operand(node: Node, field: string): Expression {
    return this.expression(getField(node, field));
  }

  private optionalOperand(node: Node, field: string): Expression | undefined {
    const operand = node.childForFieldName(field);
    return operand ? this.expression(operand) : undefined;
  }

  private span(node: Node): Span {
    return { start: node.startIndex + this.shift, end: node.endIndex + this.shift };
  }

  private cut({ start, end }: Span): string {
    return this.text.slice(start - this.shift, end - this.shift);
  }

  /** Without comments. */
  private listNamedChildren(node: Node): Node[] {
    return node.namedChildren.filter((child) => this.text[child.startIndex] !== '/' || !child.isExtra);
  }

  private getFirstChild(node: Node): Node {
    return required(this.listNamedChildren(node)[0]);
  }

  private type(node: Node): WrittenType {
    if (node.type !== 'generic_type') return { name: this.cut(this.span(node)), arguments: [] };
    const [name, typeArguments] = this.listNamedChildren(node);
    return {
      name: this.cut(this.span(required(name))),
      arguments: this.listNamedChildren(required(typeArguments)).map((it) => this.type(it)),
    };
  }
}

/** Ends the reading of one body, which then counts as unknown. */
class UnreadableCode extends Error {}

function getField(node: Node, field: string): Node {
  return required(node.childForFieldName(field));
}

function required(node: Node | null | undefined): Node {
  if (!node) throw new UnreadableCode();
  return node;
}
