// What a value holds after an assignment, a `delete` or a call has changed it.
import { locate } from '../../../model/location';
import type { Expression } from '../declarations';
import { asText, createChoice, isAbsent, makeOptional, spreadArgument } from './argument';
import type { Argument, ArgumentOf } from './argument';
import { MAX_ALTERNATIVES, addEntry, concatenate, createText, getProperty } from './argument-operations';
import type { Change } from './changes';
import type { FileCode } from './file-code';

/** Reads expressions where the change stands. */
interface ChangePlace {
  readonly code: FileCode;
  read(syntax: Expression): Argument;
  readList(items: readonly Expression[]): Argument[];
}

export function applyChange(value: Argument, change: Change, isCertain: boolean, place: ChangePlace): Argument {
  const { path, syntax } = change;
  const location = locate(place.code.file, syntax);
  const [step, ...rest] = path;
  if (!step && syntax.kind === 'binary') {
    const right = place.read(syntax.right);
    const assigned =
      syntax.operator === '+=' ? (concatenate(value, right, location) ?? { kind: 'unknown', location }) : right;
    if (/^[?|]/.test(syntax.operator))
      return isAbsent(value) && isCertain ? right : createChoice([value, right], location);
    if (!/^(\+|&&)?=$/.test(syntax.operator)) return { kind: 'unknown', location };
    return isCertain ? assigned : createChoice([assigned, value], location);
  }
  if (value.kind === 'choice') {
    const options = value.options
      .slice(0, MAX_ALTERNATIVES)
      .map((option) => applyChange(option, change, isCertain, place));
    return createChoice([...options, ...value.options.slice(MAX_ALTERNATIVES)], value.location);
  }
  if (step) {
    // What is set on an unknown object is known, and the rest stays open.
    if (value.kind !== 'object' && value.kind !== 'unknown') return value;
    const object: ArgumentOf<'object'> =
      value.kind === 'object' ? value : { kind: 'object', location: value.location, entries: [], isOpen: true };
    const key =
      step.kind === 'member'
        ? createText(step.name, locate(location.file, step.nameSpan), place.code)
        : place.read(step.index);
    const isLast = rest.length === 0 && syntax.kind === 'binary' && syntax.operator === '=';
    const before = getProperty(object, asText(key) ?? '', location);
    const changed = applyChange(before, { path: rest, syntax }, isCertain || isLast, place);
    return addEntry(object, key, changed, { location, isConditional: isLast && !isCertain });
  }
  const name = syntax.kind === 'call' && syntax.callee.kind === 'member' ? syntax.callee.name : '';
  const given = syntax.kind === 'call' ? syntax.arguments : [];
  if (value.kind === 'array') {
    const added: Argument[] = /^(push|unshift)$/.test(name) ? place.readList(given) : [{ kind: 'unknown', location }];
    return { ...value, items: [...value.items, ...(isCertain ? added : added.map(makeOptional))] };
  }
  if (value.kind !== 'object') return value;
  if (name !== 'assign') return { ...value, isOpen: true };
  return place
    .readList(given.slice(1))
    .reduce<ArgumentOf<'object'>>((target, source) => spreadArgument(target, source, !isCertain), value);
}
