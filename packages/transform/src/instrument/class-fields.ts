import type { Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { isClass, isFunction, isLiteral, type Member } from '../syntax/nodes.js';
import type { Field } from './class-model.js';
import type { Context } from './context.js';

/** Whether a value could be a subject, store or signal, as far as its syntax shows. */
export function mayBeContainer(value: Node, context: Context): boolean {
  const node = context.valueOf(value);
  return (
    !isLiteral(node) &&
    !isFunction(node) &&
    !isClass(node) &&
    !/^(?:Array|Binary|Unary|Update)Expression$|^TemplateLiteral$/.test(node.type)
  );
}

export function isMade(value: Node, context: Context): boolean {
  return /^(?:New|Call)Expression$/.test(context.valueOf(value).type);
}

/** The last argument of a helper, which says that the owner made this value and did not borrow it. */
export function madeFlag(value: Node, context: Context): string {
  return isMade(value, context) ? ', true' : '';
}

/**
 * Moves a `#` field or auto-accessor into a hidden field, behind a getter and a setter of its name. That
 * catches every form of write, and no code can tell a private accessor from a private field.
 */
function hideBehindAccessor(member: Member, field: Field, site: string, context: Context): void {
  const { edits, tree, db } = context;
  const storage = `#${context.nameFor('', member.key)}`;
  const key = field.name[0] === '#' ? field.name : JSON.stringify(field.name);
  const modifier = field.isStatic ? 'static ' : '';
  const from = tree.nextToken(member.decorators.at(-1)?.end ?? member.start);
  edits.replace({ start: from, end: member.key.end }, modifier + storage);

  const args = `this, ${site}, ${JSON.stringify(field.name)}`;
  const open = `${context.helper('initPrivate')}(${args}, (${db}Value) => { this${key[0] === '#' ? `.${key}` : `[${key}]`} = ${db}Value; }`;
  if (member.value)
    edits.wrap(member.value, `${open}, `, `${madeFlag(member.value, context)})`, Layer.statement);
  else {
    // A definite field, `#x!: T`, cannot have an initializer.
    const mark = tree.nextToken(member.key.end);
    if (tree.code[mark] === '!') edits.replace({ start: mark, end: mark + 1 }, '');
    edits.wrap(
      { start: member.start, end: member.end - (tree.code[member.end - 1] === ';' ? 1 : 0) },
      '',
      ` = ${open})`,
      Layer.effect,
    );
  }
  const getter = `${modifier}get ${key}() { return this.${storage}; }`;
  const setter = `${modifier}set ${key}(${db}Value) { this.${storage} = ${db}Value; ${context.helper('setPrivate')}(${args}, ${db}Value); }`;
  edits.wrap(member, '', `; ${getter} ${setter}`, Layer.flow);
}

/** Instruments a field's declaration. A public field gets its accessor from the runtime, when construction ends. */
export function instrumentField(field: Field, site: string, context: Context): void {
  const member = field.node;
  if (member.type !== 'PropertyDefinition' && member.type !== 'AccessorProperty') return;
  const hasOtherDecorators = member.decorators.some(
    (decorator) => !context.annotations.decorators.has(decorator),
  );
  const value = member.value && context.valueOf(member.value);
  if (field.name[0] === '#' || member.type === 'AccessorProperty') {
    // Another decorator expects the member that it was written on, and a class takes its name from it.
    if (!hasOtherDecorators && !isClass(value) && !member.computed)
      hideBehindAccessor(member, field, site, context);
  } else if (member.value && mayBeContainer(member.value, context) && !hasOtherDecorators) {
    const open = `${context.helper('initField')}(this, ${site}, ${JSON.stringify(field.name)}, `;
    context.edits.wrap(member.value, open, `${madeFlag(member.value, context)})`, Layer.statement);
  }
}
