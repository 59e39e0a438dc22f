import { defineRule } from '../rule';
import { hibernate } from './hibernate';
import { hibernateXml } from './hibernate-xml';
import { mikroOrm } from './mikro-orm';
import { typeorm } from './typeorm';

export const unknownReference = defineRule({
  id: 'unknown-reference',
  severity: 'error',
  summary: 'An index, order, override or the like names a property that does not exist.',
  typeorm,
  mikroOrm,
  hibernate,
  hibernateXml,
});
