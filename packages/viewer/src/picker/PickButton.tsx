export function PickButton(): null {
  return null;
}
