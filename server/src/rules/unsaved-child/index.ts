import { defineRule } from '../rule';
import { hibernate } from './hibernate';
import { mikroOrm } from './mikro-orm';
import { typeorm } from './typeorm';

export const unsavedChild = defineRule({
  id: 'unsaved-child',
  severity: 'warning',
  summary: 'A parent is persisted holding a new or edited child that nothing persists or cascades to.',
  typeorm,
  mikroOrm,
  hibernate,
});
