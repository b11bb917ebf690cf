import { conversion, readUnit } from "@plotwright/expr";

/** From one declared unit to another. Undefined if they measure different things. */
export function unitChange(from: string | undefined, to: string | undefined) {
  if (from === to || from === undefined || to === undefined) return { scale: 1, offset: 0 };
  const [a, b] = [readUnit(from).unit, readUnit(to).unit];
  return a && b && conversion(a, b);
}
