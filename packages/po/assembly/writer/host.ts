// What src/write/kernel-page.ts provides.

/** The numbers of the line-breaking classes that the rules name. */
export declare const AL: i32;
export declare const BA: i32;
export declare const BK: i32;
export declare const CM: i32;
export declare const HL: i32;
export declare const HY: i32;
export declare const RI: i32;
export declare const SP: i32;
export declare const ZW: i32;
export declare const ZWJ: i32;

export declare function findWidth(codePoint: i32): i32;
export declare function findClass(codePoint: i32): i32;
export declare function judgePair(before: i32, after: i32, spaceBetween: bool): bool;
/** Whether an offset in the string of a mark lies inside a format directive. */
export declare function isInsideDirective(mark: i32, offset: i32): bool;
