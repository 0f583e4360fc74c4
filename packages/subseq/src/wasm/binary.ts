/** The build puts the kernel here, as `encodeBinary` writes it. */
export const BINARY: string = '';
