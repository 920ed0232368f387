export function PickedElement(): null {
  return null;
}
