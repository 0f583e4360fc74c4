export * from '@subseq/core/box';
