import { defineRule } from '../rule';
import { hibernate } from './hibernate';
import { typeorm } from './typeorm';

/** MikroORM takes a removed entity out of its collections. */
export const deletedChildStillHeld = defineRule({
  id: 'deleted-child-still-held',
  severity: 'warning',
  summary: 'A child is deleted while a loaded collection that cascades saves still holds it, so it stays.',
  typeorm,
  hibernate,
});
