/** The types that a value may have, as bits. A function is an object. */
export enum ValueType {
  Undefined = 1,
  Null = 2,
  Boolean = 4,
  Number = 8,
  String = 16,
  BigInt = 32,
  Symbol = 64,
  Object = 128,
  Nullish = Undefined | Null,
  Numeric = Number | BigInt,
  /** Converts to a number and to a string without running code or throwing. */
  Plain = Nullish | Boolean | Number | String,
  Primitive = Plain | BigInt | Symbol,
  Any = Primitive | Object,
}
