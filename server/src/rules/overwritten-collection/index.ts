import { defineRule } from '../rule';
import { mikroOrm } from './mikro-orm';
import { typeorm } from './typeorm';

export const overwrittenCollection = defineRule({
  id: 'overwritten-collection',
  severity: 'warning',
  summary: 'A collection is assigned or saved in a way that loses links, or that keeps those it should replace.',
  typeorm,
  mikroOrm,
});
