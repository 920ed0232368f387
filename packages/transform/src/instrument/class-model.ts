import type { Class, Node } from 'oxc-parser';
import type { Marker } from '../annotations/model.js';
import {
  boundNames,
  dottedName,
  isCallOf,
  isClass,
  isFunction,
  isMember,
  keyName,
  patternTargets,
  thisHolder,
  unwrap,
  type AnyFunction,
  type Member,
} from '../syntax/nodes.js';
import { parentOf, walk } from '../syntax/tree.js';
import type { Context } from './context.js';
import { isDisposeName } from './disposal.js';
import { Selection } from './selection.js';

/** The language calls these by itself, as often as it likes. */
const CONVERSIONS = ['toString', 'toJSON', 'valueOf', '[Symbol.toPrimitive]'];

export interface Field {
  readonly name: string;
  /** Its declaration: a member, a parameter property, or else its first assignment. */
  readonly node: Node;
  readonly isStatic: boolean;
  /** It is only assigned, so a base class may be the one that declares it. */
  readonly inferred: boolean;
}

export interface Method {
  readonly name: string;
  readonly member: Member;
  readonly fn: AnyFunction;
  readonly isLogged: boolean;
  readonly disposes: boolean;
}

/** What is tracked in one class. */
export interface ClassModel {
  readonly fields: readonly Field[];
  findField(name: string, isStatic: boolean): Field | undefined;
  readonly methods: readonly Method[];
  readonly constructorFn: AnyFunction | undefined;
  /** The names of the fields that are left out. */
  readonly ignored: readonly string[];
  readonly isFocused: boolean;
  /** Its code seals an instance or deletes a field, after which an accessor may be missing. */
  readonly losesAccessors: boolean;
}

function nameOfMember(member: Node, { tree }: Context): string {
  return keyName(member) ?? `[${tree.text((member as Member).key)}]`;
}

function constructorOf(node: Class): AnyFunction | undefined {
  const member = node.body.body.find(
    (it) => it.type === 'MethodDefinition' && it.kind === 'constructor' && it.value.body,
  );
  return member?.type === 'MethodDefinition' ? member.value : undefined;
}

/** Everything in a class that can carry a marker. */
export function membersOf(node: Class): Node[] {
  return [
    ...node.body.body,
    ...(constructorOf(node)?.params.filter((param) => param.type === 'TSParameterProperty') ?? []),
  ];
}

export function fieldName(member: Node): string | undefined {
  return member.type === 'TSParameterProperty' ? boundNames(member)[0] : keyName(member);
}

/** The class whose instance, or which itself, `this` is at a node. */
export function classOfThis(node: Node): { node: Class; isStatic: boolean } | undefined {
  const holder = thisHolder(node);
  const owner =
    holder && (isMember(holder) || holder.type === 'StaticBlock') ? parentOf(parentOf(holder)!) : undefined;
  return isClass(owner) ? { node: owner, isStatic: !isMember(holder) || holder.static } : undefined;
}

function methodOf(
  member: Member,
  selection: Selection,
  isComponent: boolean,
  context: Context,
): Method | undefined {
  const fn = member.value && context.valueOf(member.value);
  if (!isFunction(fn) || fn.body === null) return undefined;
  const kind = member.type === 'MethodDefinition' ? member.kind : 'method';
  const name = nameOfMember(member, context);
  const isPublic =
    name[0] !== '#' && member.accessibility !== 'private' && member.accessibility !== 'protected';
  const byDefault =
    kind === 'method' && isPublic && !CONVERSIONS.includes(name) && !(isComponent && name === 'render');
  const disposes = kind === 'method' && !member.static && isDisposeName(name, context);
  const label = kind === 'get' || kind === 'set' ? `${kind} ${name}` : name;
  return { name: label, member, fn, isLogged: selection.includes(member, byDefault), disposes };
}

/** The fields that the class assigns without declaring them, as JavaScript classes do. */
function assignedFields(
  node: Class,
  declared: ReadonlySet<string | undefined>,
): { fields: Field[]; losesAccessors: boolean } {
  const fields = new Map<string, Field>();
  let losesAccessors = false;
  walk(node.body, (it) => {
    if (it.type === 'UnaryExpression' && it.operator === 'delete')
      losesAccessors ||= /^this\.[^.]+$/.test(dottedName(it.argument) ?? '');
    if (it.type === 'CallExpression') losesAccessors ||= isCallOf(it, 'Object.seal');
    if (it.type !== 'AssignmentExpression') return;
    for (const target of patternTargets(it.left)) {
      const name =
        target.type === 'MemberExpression' && unwrap(target.object).type === 'ThisExpression'
          ? keyName(target)
          : undefined;
      if (
        name === undefined ||
        name[0] === '#' ||
        declared.has(name) ||
        fields.has(name) ||
        isFunction(unwrap(it.right))
      )
        continue;
      const self = classOfThis(target);
      if (self?.node === node && !self.isStatic)
        fields.set(name, { name, node: target, isStatic: false, inferred: true });
    }
  });
  return { fields: [...fields.values()], losesAccessors };
}

/** `marker` is undefined for a class of which only some members are annotated, unless `auto`. */
export function modelClass(
  node: Class,
  marker: Marker | undefined,
  auto: boolean,
  context: Context,
): ClassModel {
  const members = membersOf(node);
  const selection = new Selection(context, members, marker !== undefined || auto);
  const isComponent =
    auto && /(?:^|\.)(?:Pure)?Component$/.test((node.superClass && dottedName(node.superClass)) ?? '');
  const fields: Field[] = [];
  const methods: Method[] = [];
  const ignored: string[] = [];
  for (const member of members) {
    const method = isMember(member) ? methodOf(member, selection, isComponent, context) : undefined;
    const name = fieldName(member);
    if (method !== undefined) methods.push(method);
    else if (name === undefined || !/Property(?:Definition)?$/.test(member.type)) continue;
    else if (selection.includes(member))
      fields.push({ name, node: member, isStatic: 'static' in member && member.static, inferred: false });
    else ignored.push(name);
  }
  const declared = new Set(members.filter((it) => !('static' in it && it.static)).map(fieldName));
  const assigned = assignedFields(node, declared);
  const tracked = selection.isFocused ? fields : [...fields, ...assigned.fields];
  const [ofInstance, ofClass] = [new Map<string, Field>(), new Map<string, Field>()];
  for (const field of tracked.toReversed()) (field.isStatic ? ofClass : ofInstance).set(field.name, field);
  return {
    fields: tracked,
    findField: (name, isStatic) => (isStatic ? ofClass : ofInstance).get(name),
    methods,
    constructorFn: constructorOf(node),
    ignored,
    isFocused: selection.isFocused,
    losesAccessors: assigned.losesAccessors,
  };
}
