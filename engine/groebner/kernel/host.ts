/**
 * Writes at `address` the program of an element's tail, or with −1 that of the polynomial in hand.
 * Returns its size in bytes, and writes nothing if that is more than `room`.
 */
export declare function writeProgram(element: i32, address: u32, room: u32): u32;

export declare function isLate(): bool;
