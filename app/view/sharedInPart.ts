/** The ids of the pieces for which Share was last told to leave out lines of the subject. */
export const sharedInPart = new Set<string>();
