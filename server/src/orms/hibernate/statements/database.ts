import { columnsLabel } from '../../../model/table';
import type { TableName } from '../../../model/table';
import type { Key } from '../schema/keys';
import { isSameName, isSameTable } from '../schema/names';
import { hasConstraint, referencedTableOf } from '../schema/table-part';
import { tableNamed } from '../schema/tables';
import type { EntityType } from './entity-type';
import { keyIdOf } from './role';
import type { Role } from './role';
import { Row } from './row';
import { Failure } from './trace';

/** A key's value in one record, which is an entity's row or a row of a join table. */
interface Reference {
  readonly record: object;
  readonly key: Key;
  readonly keyId: string;
  readonly to: Row;
}

function idOf(key: Key): string {
  return keyIdOf(key).toLowerCase();
}

function labelOf({ table, columns }: Key): string {
  return columnsLabel(
    table,
    columns.map(({ name }) => name),
  );
}

function violation(what: string, exception = 'ConstraintViolationException'): Failure {
  return new Failure(`${exception}: ${what}.`);
}

/** The sample's rows and the keys between them, with the constraints that can refuse a statement. */
export class Database {
  readonly rows = new Set<Row>();
  private references: Reference[] = [];

  targetsOf(row: Row, role: Role): Row[] {
    const { key, targetKey, target } = role;
    let found: object[];
    if (role.storage.kind === 'own-key') found = this.valuesOf([row], key);
    else if (targetKey && !this.isOverEntityTable(role)) found = this.valuesOf(this.recordsWith(key, row), targetKey);
    else found = this.recordsWith(key, row);
    return found.filter(
      (each): each is Row => each instanceof Row && this.rows.has(each) && !!target && each.type.isA(target),
    );
  }

  /** Stores the link as `role` sees it, on whichever side the key is. */
  link(row: Row, role: Role, target: Row): void {
    const { key, targetKey } = role;
    if (role.storage.kind === 'own-key') return this.setKey(row, key, target);
    if (!targetKey || this.isOverEntityTable(role)) return this.setKey(target, key, row);
    const record = {};
    this.setKey(record, key, row);
    this.setKey(record, targetKey, target);
  }

  /** Without `target`, all of the row's links in that role. */
  unlink(row: Row, role: Role, target?: Row): void {
    const { key, targetKey } = role;
    if (role.storage.kind === 'own-key') return this.setKey(row, key, undefined);
    for (const record of this.recordsWith(key, row)) {
      if (target && (targetKey ? this.valuesOf([record], targetKey)[0] : record) !== target) continue;
      if (targetKey) this.references = this.references.filter((reference) => reference.record !== record);
      else this.setKey(record, key, undefined);
    }
  }

  /** Applies the delete rule of each key that refers to the row. With `table`, only that part of the row is deleted. */
  delete(record: object, table?: TableName): void {
    const isHit = (name: TableName): boolean => !table || isSameTable(name, table);
    this.references = this.references.filter((reference) => reference.record !== record || !isHit(reference.key.table));
    if (!(record instanceof Row)) return;
    if (!table) this.rows.delete(record);
    const { mappings } = record.type;
    const incoming = this.references.filter(
      ({ to, key }) => to === record && hasConstraint(key, mappings) && isHit(referencedTableOf(key, mappings)),
    );
    for (const reference of incoming) {
      const { key } = reference;
      const columns = labelOf(key);
      if (!this.references.includes(reference)) continue;
      const isInherited =
        reference.record instanceof Row && !isSameTable(reference.record.type.tableHolding(key.table), key.table);
      const rule = isInherited ? undefined : key.onDelete;
      if (rule === 'cascade') this.delete(reference.record);
      else if (rule !== 'set null') throw violation(`${columns} still refers to the ${record.type.name}`);
      else if (key.columns.some(({ nullable }) => !nullable)) throw violation(`${columns} cannot be set to NULL`);
      else this.setKey(reference.record, key, undefined);
    }
  }

  /** Refuses a statement that leaves a required column NULL. `isFilled` is asked for each such column. */
  checkRequired(name: TableName, mapper: EntityType, isFilled: (column: string) => boolean, exception?: string): void {
    const empty = tableNamed(name, mapper.entity, mapper.mappings).columns.find(
      (column) =>
        !column.nullable &&
        !column.generated &&
        column.default === undefined &&
        !/default|serial|identity|auto_increment|generated/i.test(column.type ?? '') &&
        !isFilled(column.name),
    );
    if (empty) throw violation(`${columnsLabel(name, [empty.name])} must not be NULL`, exception);
  }

  /** Refuses a second row with the same key of a one-to-one. */
  checkUnique(role: Role, target: Row): void {
    const { key, end } = role;
    if (end?.kind === 'one-to-one' && !role.targetKey && this.recordsWith(key, target).length > 0)
      throw violation(`${labelOf(key)} must be unique`);
  }

  /** A many-to-many that is mapped by a to-one takes the target's table for its join table. */
  private isOverEntityTable({ isInverse, other }: Role): boolean {
    return isInverse && other?.storage.kind === 'own-key';
  }

  private setKey(record: object, key: Key, to: Row | undefined): void {
    const keyId = idOf(key);
    this.references = this.references.filter((reference) => reference.record !== record || reference.keyId !== keyId);
    if (to) this.references.push({ record, key, keyId, to });
  }

  private recordsWith(key: Key, to: Row): object[] {
    const keyId = idOf(key);
    return this.references.filter((each) => each.to === to && each.keyId === keyId).map(({ record }) => record);
  }

  private valuesOf(records: readonly object[], key: Key): Row[] {
    const keyId = idOf(key);
    return this.references.filter((each) => each.keyId === keyId && records.includes(each.record)).map(({ to }) => to);
  }
}

export function among(columns: readonly { readonly name: string }[]): (name: string) => boolean {
  return (name) => columns.some((column) => isSameName(column.name, name));
}
