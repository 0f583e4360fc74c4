/** Throws unless `value` is allowed for the argument or option called `name`. */
export type Check = (name: string, value: unknown) => void;

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Object(value) === value) return `an object (${{}.toString.call(value).slice(8, -1)})`;
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

/** Throws the library's one form of complaint: a `RangeError` if the type was right, otherwise a `TypeError`. */
export function refuse(name: string, allowed: string, value: unknown, typeIsRight?: boolean): never {
  throw new (typeIsRight ? RangeError : TypeError)(`${name} must be ${allowed}, but got ${describe(value)}`);
}

/** By its tag, which holds across realms and for the observable collections of frameworks. */
export function isKind(value: unknown, name: string): boolean {
  return {}.toString.call(value) === `[object ${name}]`;
}

export function isBytes(value: unknown): value is Uint8Array {
  // `instanceof` would refuse bytes from another realm, such as a test sandbox.
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function checkText(name: string, value: unknown): void {
  if (typeof value !== 'string' && !isBytes(value)) refuse(name, 'a string or a Uint8Array', value);
}

export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') refuse(name, 'a string', value);
}

export function checkBoolean(name: string, value: unknown): void {
  if (typeof value !== 'boolean') refuse(name, 'true or false', value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(name, 'a function', value);
}

export function checkIterable(name: string, value: unknown): void {
  if (typeof (value as Iterable<unknown>)?.[Symbol.iterator] !== 'function') refuse(name, 'iterable', value);
}

/** For a list of texts, where a lone text would be taken apart into characters and quietly match the wrong things. */
export function checkList(name: string, value: unknown): void {
  if (typeof value === 'string' || isBytes(value)) refuse(name, 'a list, such as an array', value);
  checkIterable(name, value);
}

/** A check for a number that `accepts` agrees to, which `allowed` describes. */
export function numberThat(allowed: string, accepts: (value: number) => boolean): Check {
  return (name, value) => {
    if (typeof value !== 'number' || !accepts(value)) refuse(name, allowed, value, typeof value === 'number');
  };
}

export const isFraction = (value: number): boolean => value >= 0 && value <= 1;

export const checkCount: Check = /* @__PURE__ */ numberThat(
  'a whole number, 0 or more',
  (value) => value >= 0 && Math.floor(value) === value,
);
export const checkFraction: Check = /* @__PURE__ */ numberThat('a number from 0 to 1', isFraction);

export function oneOf(...choices: (string | number)[]): Check {
  return (name, value) => {
    if (!choices.includes(value as string))
      refuse(
        name,
        `one of ${choices.map(describe).join(', ')}`,
        value,
        choices.some((choice) => typeof choice === typeof value),
      );
  };
}

/** An option that is `undefined` counts as not given. */
export function checkOptions(options: unknown, checks: Record<string, Check>, name = 'options'): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options || Array.isArray(options)) refuse(name, 'an object', options);
  for (const key in options) {
    if (!Object.hasOwn(checks, key)) refuse(`a key of ${name}`, `one of ${Object.keys(checks).join(', ')}`, key, true);
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined) checks[key](key, value);
  }
}
