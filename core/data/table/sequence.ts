/** The numbers from 0 up to `length`, such as every slot of a table. */
export function sequenceOf(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}
