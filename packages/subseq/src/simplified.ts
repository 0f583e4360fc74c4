/** The build puts chinese-conv's table here: each traditional character, followed by its simplified one. */
export const SIMPLIFIED_PAIRS: string = '';
