import { computeAccessibleName, getRole } from 'dom-accessibility-api';

const NAME_LENGTH = 40;
/** How far above the target a control is looked for. A click on an icon is a click on its button. */
const SEARCH_DEPTH = 6;
/** An element with more nodes in it than this is a region of the page, whose text is no name. */
const NAMED_NODES = 60;

const CONTROL =
  /^(?:button|link|checkbox|radio|switch|tab|option|menuitem\w*|treeitem|textbox|searchbox|combobox|listbox|slider|spinbutton)$/;

/** Asking for real styles would make the browser lay out the page in the middle of the app's handler. */
function assumedStyle(element: Element): CSSStyleDeclaration {
  const display = /^(?:div|p|li|h\d|br|td|th)$/.test(element.localName) ? 'block' : 'inline';
  return { getPropertyValue: (property) => (property === 'display' ? display : '') } as CSSStyleDeclaration;
}

function roleOf(element: Element): string | undefined {
  const role = getRole(element);
  if (role === null) return element.localName === 'input' ? 'textbox' : undefined;
  return /^(?:presentation|none|generic)$/.test(role) ? undefined : role;
}

/** The text in a small element that has no field in it. A name that is made of its content would take in a field's value. */
function shortText(element: Element): string | undefined {
  const walker = element.ownerDocument.createTreeWalker(element);
  const texts: string[] = [];
  for (let count = 0; walker.nextNode(); count++) {
    const { nodeName, nodeType, nodeValue } = walker.currentNode;
    if (count > NAMED_NODES || /^(?:INPUT|TEXTAREA|SELECT|STYLE|SCRIPT)$/.test(nodeName)) return undefined;
    if (nodeType === 3) texts.push(nodeValue!);
  }
  return texts.join('').replace(/\s+/g, ' ').trim();
}

function nameOf(element: Element, role: string | undefined): string {
  const text = shortText(element);
  const isField =
    /^(?:textbox|searchbox|combobox|listbox)$/.test(role ?? '') || (element as HTMLElement).isContentEditable;
  const isNameable =
    text !== undefined ||
    isField ||
    element.hasAttribute('aria-label') ||
    element.hasAttribute('aria-labelledby');
  const options = { getComputedStyle: assumedStyle, computedStyleSupportsPseudoElements: false };
  const name = role !== undefined && isNameable ? computeAccessibleName(element, options) : '';
  // The text in a form is that of its labels and buttons.
  if (element.localName === 'form') return name;
  return name || ((isField ? element.getAttribute('placeholder') : text) ?? '');
}

function selectorOf({ localName, id, classList }: Element): string {
  return id ? `${localName}#${id}` : [localName, classList[0]].filter(Boolean).join('.');
}

/** The control that an element is part of, or else the nearest thing above it that has been given a role. */
function subjectOf(target: Element): Element {
  const chain: Element[] = [];
  for (let link: Element | null = target; link && chain.length < SEARCH_DEPTH; link = link.parentElement)
    chain.push(link);
  const control = chain.find((element) => CONTROL.test(roleOf(element) ?? ''));
  return (
    control ?? chain.slice(0, 3).find((element) => element.hasAttribute('role') && roleOf(element)) ?? target
  );
}

/** What a user would call an event's target: `button "Add"`, or `div.board` where it has no name. */
export function describeTarget(target: unknown, redact: (text: string) => string): string {
  const { nodeType } = (target ?? {}) as Partial<Node>;
  if (nodeType !== 1) return nodeType === undefined ? 'window' : 'document';
  const subject = subjectOf(target as Element);
  const role = roleOf(subject);
  const name = redact(nameOf(subject, role));
  if (name === '') return role !== undefined && CONTROL.test(role) ? role : redact(selectorOf(subject));
  return `${role ?? subject.localName} ${JSON.stringify(name.length > NAME_LENGTH ? `${name.slice(0, NAME_LENGTH - 1)}…` : name)}`;
}
