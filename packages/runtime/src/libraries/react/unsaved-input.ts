type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Whether a field differs from what it would show if it were made again. */
function isFilledIn(field: Field, props: Record<string, unknown>): boolean {
  if ('checked' in field && /^(?:checkbox|radio)$/.test(field.type))
    return props.checked == null && field.checked !== field.defaultChecked;
  if (props.value != null) return false;
  if (!('options' in field)) return field.value !== field.defaultValue;
  const options = [...field.options];
  const hasDefault = field.multiple || options.some((option) => option.defaultSelected);
  return hasDefault
    ? options.some((option) => option.selected !== option.defaultSelected)
    : field.selectedIndex > 0;
}

/** Names an element that holds what the user has entered, where React keeps no copy. It never tells the contents. */
export function describeUnsavedInput(node: Node, props: unknown): string | undefined {
  if (node.nodeType !== node.ELEMENT_NODE) return undefined;
  const element = node as Element;
  if (element.localName === 'canvas') return 'a canvas';
  const isEdited = element.matches('input, textarea, select')
    ? isFilledIn(element as Field, props as Record<string, unknown>)
    : element.matches('[contenteditable]:not([contenteditable=false])') && element.textContent !== '';
  if (!isEdited) return undefined;
  // A label may hold the field, whose own text is not part of its name.
  const label = [...((element as Field).labels?.[0]?.childNodes ?? [])]
    .filter((child) => !child.contains(element))
    .map((child) => child.textContent)
    .join('')
    .trim();
  const name =
    label || ['aria-label', 'placeholder', 'name'].map((it) => element.getAttribute(it)).find(Boolean);
  return name ? `the field "${name}"` : 'a field';
}
